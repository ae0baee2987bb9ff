apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../../area]
nameSuffix: -south
labels:
  - pairs: {app.kubernetes.io/instance: south}
    includeSelectors: true
commonAnnotations:
  dutypoint/area: South  # as the plant file spells it
