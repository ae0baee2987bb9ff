apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../../area]
nameSuffix: -north
labels:
  - pairs: {app.kubernetes.io/instance: north}
    includeSelectors: true
commonAnnotations:
  dutypoint/area: North  # as the plant file spells it
