# The machine that mechanical.yaml runs on. Its limit for overall vibration is 5.1 mm/s.
machines:
  pump:
    type: centrifugal_pump
    signals:
      running: {}
      radial: {kind: vibration, unit: mm/s}
      axial: {kind: vibration, direction: axial, unit: mm/s}
      radial_1x: {kind: vibration_1x, unit: mm/s}
      axial_1x: {kind: vibration_1x, direction: axial, unit: mm/s}
      radial_2x: {kind: vibration_2x, unit: mm/s}
      acceleration: {unit: g}
      inboard: {kind: bearing_temperature, location: drive_end, unit: degC}
      outboard: {kind: bearing_temperature, location: non_drive_end, unit: degC}
