# Symptoms that every type of machine has.
symptoms:
  vibration_noise: Vibration or noise
  hot_bearing: A hot bearing
  high_power: Too much power drawn
  changed_behaviour: Behaves unlike itself
  suspect_reading: A reading that cannot be right
  trip: Stops without being told to

# A machine type that can tell gives its own.
definitions:
  flow_is_disturbed: "false"
  readings_impossible: "false"

signs:
  flow_disturbed:
    when: flow_is_disturbed
    seen: The flow through the machine is disturbed, which can shake a sound rotor.
    absent: Nothing in the flow explains shaking.
    unknown: Whether the flow is behind the shaking needs pressures, a flow and a curve.
