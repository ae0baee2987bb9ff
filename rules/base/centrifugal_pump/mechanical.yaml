# Where the hydraulics and the vibration bear on each other.
types: [centrifugal_pump]

signs:
  hydraulics_normal:
    when: >
      surely(high_vibration or vibration_rise or vibration_1x_rise or vibration_2x_rise
      or harmonics_rise) and not flow_is_disturbed and not head_down
      if known(head) and has_flow else unknown
    seen: The hydraulics are normal, with {head} of head at {pump_flow}, so the cause is mechanical.
    absent: The hydraulics are not normal.
    unknown: Whether the hydraulics are normal needs both pressures, a flow and a curve.

causes:
  misalignment: {evidence: {hydraulics_normal: [1.5, 1]}}
  unbalance: {evidence: {hydraulics_normal: [1.5, 1]}}
  looseness: {evidence: {hydraulics_normal: [1.5, 1]}}
  # Bubbles collapse at random, and heat no bearing. A damaged one strikes in time.
  cavitation: {evidence: {repeated_impacts: [0.2, 1.5], bearing_hot: [0.4, 1]}}
