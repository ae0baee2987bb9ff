# One area's service. It keeps its own store, so it is never scaled: add areas instead.
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: dutypoint
spec:
  serviceName: dutypoint
  replicas: 1
  selector:
    matchLabels: {app.kubernetes.io/name: dutypoint}
  template:
    metadata:
      labels: {app.kubernetes.io/name: dutypoint}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      terminationGracePeriodSeconds: 60
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile: {type: RuntimeDefault}
      initContainers:
        # The service refuses to serve the network while it has no users.
        - name: first-user
          image: dutypoint
          command: [sh, -c]
          args:
            - >-
              dutypoint user list 2>/dev/null | grep -q . ||
              printenv FIRST_PASSWORD | dutypoint user add admin --role engineer --password-stdin
          env:
            - name: FIRST_PASSWORD
              valueFrom:
                secretKeyRef: {name: dutypoint-secrets, key: first-password}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: data, mountPath: /data}
            - {name: scratch, mountPath: /tmp}
      containers:
        - name: dutypoint
          image: dutypoint
          args: [run, /config/plant.yaml, --host, 0.0.0.0, --area, $(AREA)]
          env:
            - name: AREA
              valueFrom:
                fieldRef: {fieldPath: "metadata.annotations['dutypoint/area']"}
            - name: INFLUX_TOKEN
              valueFrom:
                secretKeyRef: {name: dutypoint-secrets, key: influx-token}
          ports:
            - {name: http, containerPort: 8050}
          startupProbe:
            httpGet: {path: /healthz, port: http}
            periodSeconds: 5
            failureThreshold: 120
          livenessProbe:
            httpGet: {path: /healthz, port: http}
            timeoutSeconds: 10
            failureThreshold: 6
          resources:
            requests: {cpu: 250m, memory: 600Mi}
            limits: {memory: 2Gi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: plant, mountPath: /config, readOnly: true}
            - {name: data, mountPath: /data}
            - {name: scratch, mountPath: /tmp}
      volumes:
        - name: plant
          configMap: {name: plant}
        - name: scratch
          emptyDir: {}
  volumeClaimTemplates:
    - metadata: {name: data}
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: {storage: 20Gi}
---
apiVersion: v1
kind: Service
metadata:
  name: dutypoint
spec:
  selector: {app.kubernetes.io/name: dutypoint}
  ports:
    - {name: http, port: 8050, targetPort: http}
