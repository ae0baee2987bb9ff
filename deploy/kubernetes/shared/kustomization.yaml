# Leave this out where the site has an InfluxDB and an Alertmanager already.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [influxdb.yaml, alertmanager.yaml]
configMapGenerator:
  - name: alertmanager
    files: [routing.yaml]
