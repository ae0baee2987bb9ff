# Create the namespace and the secret first. See docs/deployment.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: dutypoint
resources:
  - shared
  - areas/north
  - areas/south
images:
  - name: dutypoint
    newName: registry.example/dutypoint
    newTag: 0.1.0
configMapGenerator:
  - name: plant
    files: [plant.yaml]
