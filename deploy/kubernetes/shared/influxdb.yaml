apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: influxdb
spec:
  serviceName: influxdb
  selector:
    matchLabels: {app.kubernetes.io/name: influxdb}
  template:
    metadata:
      labels: {app.kubernetes.io/name: influxdb}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 1000
        fsGroup: 1000
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: influxdb
          image: influxdb:2.7
          env:
            - {name: DOCKER_INFLUXDB_INIT_MODE, value: setup}
            - {name: DOCKER_INFLUXDB_INIT_USERNAME, value: admin}
            - {name: DOCKER_INFLUXDB_INIT_ORG, value: plant}
            - {name: DOCKER_INFLUXDB_INIT_BUCKET, value: pumps}
            - {name: INFLUXD_REPORTING_DISABLED, value: "true"}
            - name: DOCKER_INFLUXDB_INIT_PASSWORD
              valueFrom:
                secretKeyRef: {name: dutypoint-secrets, key: influx-password}
            - name: DOCKER_INFLUXDB_INIT_ADMIN_TOKEN
              valueFrom:
                secretKeyRef: {name: dutypoint-secrets, key: influx-token}
          ports:
            - {name: http, containerPort: 8086}
          readinessProbe:
            httpGet: {path: /health, port: http}
          resources:
            requests: {cpu: 250m, memory: 1Gi}
          securityContext:
            allowPrivilegeEscalation: false
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: data, mountPath: /var/lib/influxdb2}
            - {name: settings, mountPath: /etc/influxdb2}
      volumes:
        - name: settings
          emptyDir: {}
  volumeClaimTemplates:
    - metadata: {name: data}
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: {storage: 100Gi}
---
apiVersion: v1
kind: Service
metadata:
  name: influxdb
spec:
  selector: {app.kubernetes.io/name: influxdb}
  ports:
    - {name: http, port: 8086, targetPort: http}
