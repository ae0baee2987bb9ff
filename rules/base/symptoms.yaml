# Symptoms that every type of machine has.
symptoms:
  vibration_noise: Vibration or noise
  hot_bearing: A hot bearing
  high_power: Too much power drawn
  changed_behaviour: Behaves unlike itself
