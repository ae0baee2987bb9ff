# Put your own servers and machines here; `dutypoint init` writes them from a server's tags.
servers:
  plc1: {url: "opc.tcp://plc1.example:4840"}
machines:
  P-101:
    type: centrifugal_pump
    signals:
      running: {node: "nsu=urn:plant;s=P101.running"}
      flow: {node: "nsu=urn:plant;s=P101.flow", unit: m3/h}
influxdb: {url: "http://influxdb:8086", bucket: pumps, org: plant, token: "${INFLUX_TOKEN}"}
