# Alertmanager's own settings. As it stands it shows alarms but tells nobody: fill in the receiver.
route:
  receiver: plant
  group_by: [site, area, machine]
receivers:
  - name: plant
