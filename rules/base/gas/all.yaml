# Every machine that compresses a gas.
# Evidence is [factor on the odds if the sign is seen, factor if it is absent].
types: [fan, blower, centrifugal_compressor, reciprocating_compressor, screw_compressor]

symptoms:
  low_flow: Too little flow
  low_pressure: Too little pressure
  hot_discharge: The discharge is too hot

conditions:
  high_discharge_temperature:
    title: High discharge temperature
    value: discharge_temperature
    above: discharge_temperature_limit
    deadband: 3 K
    states: [starting, running]
    on_delay: 30 s
    off_delay: 60 s
    priority: high
    symptoms: [hot_discharge]
    says: The discharge is at {discharge_temperature}, against a limit of {high_discharge_temperature.limit}.

  inlet_restricted:
    title: Inlet restricted
    value: inlet_loss
    # The weather moves an absolute gauge by up to 3 kPa, so a lesser loss proves nothing.
    above: first(inlet_loss.usual + max(abs(inlet_loss.usual), 3 kPa), 5 kPa)
    deadband: 10 %
    on_delay: 5 min
    off_delay: 5 min
    priority: low
    symptoms: [low_flow]
    says: The inlet is {inlet_loss} under the air's pressure, against a limit of {inlet_restricted.limit}.

signs:
  inlet_loss_up:
    when: inlet_loss > inlet_restricted.limit
    seen: The inlet is {inlet_loss} under the air's pressure.
    absent: The inlet loses only {inlet_loss}.
    unknown: Inlet loss needs a suction pressure signal on an open intake.
  inlet_hot:
    when: inlet_temperature > 45 degC or suction_temperature.rise > 15 K
    seen: The gas comes in at {inlet_temperature}.
    absent: The gas comes in at an ordinary {inlet_temperature}.
    unknown: No signal with a baseline gives the inlet temperature.

causes:
  inlet_restriction:
    title: Inlet filter, silencer or valve restricts the flow
    prior: 0.1
    symptoms: [low_flow, low_pressure, hot_discharge]
    evidence: {inlet_loss_up: [60, 0.05]}
    check: Read the pressure drop over the inlet filter and silencer, and look at the inlet valve's position.
    remedy: Clean or renew the filter, clear the screen, and open the inlet valve.
  inlet_gas_hot:
    title: The gas comes in too warm
    symptoms: [low_pressure, hot_discharge]
    evidence: {inlet_hot: [8, 0.2]}
    check: Find what warms the intake, be it the room, a recycle with no cooler, or a fouled cooler upstream.
    remedy: Draw cooler gas, and limit or cool the recycle.
  speed_low:
    symptoms: [low_flow, low_pressure]
  binding:
    symptoms: [high_power, vibration_noise]
  pipe_strain:
    prior: 0.03
    symptoms: [vibration_noise]
