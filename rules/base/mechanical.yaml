# Vibration and bearing temperature, for every type of machine.
conditions:
  high_vibration:
    title: High vibration
    value: vibration
    above: vibration_limit
    deadband: 10 %
    clears_only_if: vibration.missing == 0
    on_delay: 30 s
    off_delay: 60 s
    symptoms: [vibration_noise]
    says: "{vibration.signal} reads {vibration}, against a limit of {high_vibration.limit}."

  high_bearing_temperature:
    title: High bearing temperature
    value: bearing_temperature
    above: 82 degC
    deadband: 3 K
    clears_only_if: bearing_temperature.missing == 0
    states: [starting, running]
    on_delay: 60 s
    off_delay: 60 s
    priority: high
    symptoms: [hot_bearing]
    says: >
      {bearing_temperature.signal} reads {bearing_temperature}, against a limit of
      {high_bearing_temperature.limit}.

signs:
  broadband_up:
    when: acceleration.rise > 50 % * acceleration.usual and acceleration.sigmas > 4
    seen: Broadband vibration has risen from {acceleration.usual} to {acceleration.now}.
    absent: Broadband vibration is as usual, at {acceleration.now}.
    unknown: Broadband noise needs an acceleration signal and its baseline.
  twice_speed_up:
    when: vibration_2x.rise > 1 mm/s and vibration_2x.sigmas > 4
    seen: Vibration at twice shaft speed has risen from {vibration_2x.usual} to {vibration_2x.now}.
    absent: Vibration at twice shaft speed is as usual, at {vibration_2x.now}.
    unknown: No signal with a baseline gives vibration at twice shaft speed.
  axial_up:
    when: axial_vibration.rise > 1 mm/s and axial_vibration.rise > 50 % * first(radial_vibration.rise, 0)
    seen: Axial vibration has risen from {axial_vibration.usual} to {axial_vibration.now}.
    absent: Axial vibration, at {axial_vibration.now}, has not risen in particular.
    unknown: No signal with a baseline gives axial vibration.
  radial_up:
    when: radial_vibration.rise > 1 mm/s and radial_vibration.sigmas > 4
    seen: Radial vibration has risen from {radial_vibration.usual} to {radial_vibration.now}.
    absent: Radial vibration is as usual, at {radial_vibration.now}.
    unknown: No signal with a baseline gives radial vibration.
  coupling_end_warm:
    when: coupling_end_temperature.rise > 5 K
    seen: The coupling-end bearing has warmed from {coupling_end_temperature.usual} to {coupling_end_temperature.now}.
    absent: The coupling-end bearing is as warm as usual, at {coupling_end_temperature.now}.
    unknown: No signal with a baseline gives the coupling-end bearing's temperature.
  bearing_hot:
    when: bearing_temperature > high_bearing_temperature.limit or bearing_temperature.rise > 10 K
    seen: A bearing is at {bearing_temperature}.
    absent: The warmest bearing is at {bearing_temperature}.
    unknown: No signal with a baseline gives a bearing's temperature.
