# Put INFLUX_TOKEN and INFLUX_PASSWORD in a file .env beside this one. See docs/deployment.md.
name: dutypoint

services:
  dutypoint:
    image: dutypoint:0.1.0
    build:
      context: ../..
      dockerfile: deploy/container/Dockerfile
    restart: unless-stopped
    stop_grace_period: 1m
    environment:
      INFLUX_TOKEN: ${INFLUX_TOKEN:?set it in .env}
    ports:
      - 127.0.0.1:8050:8050
    volumes:
      - ./config:/config:ro
      - dutypoint:/data
    read_only: true
    tmpfs: [/tmp]
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]

  # Dutypoint does not wait for it: history is kept, and forwarded once it answers.
  influxdb:
    image: influxdb:2.7
    restart: unless-stopped
    environment:
      DOCKER_INFLUXDB_INIT_MODE: setup
      DOCKER_INFLUXDB_INIT_USERNAME: admin
      DOCKER_INFLUXDB_INIT_PASSWORD: ${INFLUX_PASSWORD:?set it in .env}
      DOCKER_INFLUXDB_INIT_ADMIN_TOKEN: ${INFLUX_TOKEN:?set it in .env}
      DOCKER_INFLUXDB_INIT_ORG: plant
      DOCKER_INFLUXDB_INIT_BUCKET: pumps
      INFLUXD_REPORTING_DISABLED: "true"
    ports:
      - 127.0.0.1:8086:8086
    volumes:
      - influxdb:/var/lib/influxdb2
      - influxdb-config:/etc/influxdb2
    security_opt: ["no-new-privileges:true"]

volumes:
  dutypoint:
  influxdb:
  influxdb-config:
