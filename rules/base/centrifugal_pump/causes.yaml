# Evidence is [factor on the odds if the sign is seen, factor if it is absent].
types: [centrifugal_pump]

causes:
  cavitation:
    prior: 0.1
    symptoms: [low_flow, low_pressure, vibration_noise, lost_suction]
    evidence: {npsh_margin_lost: [30, 0.1], head_low: [2, 1], broadband_up: [5, 0.7]}
  strainer_blocked:
    symptoms: [no_discharge, low_flow, lost_suction]
    brings: [cavitation]
    evidence: {strainer_loss_up: [50, 0.05]}
  discharge_valve_closed:
    prior: 0.15
    symptoms: [no_discharge, low_flow]
    evidence: {throttled: [20, 0.1]}
  not_primed:
    symptoms: [no_discharge]
    evidence: {head_gone: [40, 0.05]}
  system_head_low:
    prior: 0.1
    symptoms: [high_flow, high_power, low_pressure]
    evidence: {far_out: [20, 0.1]}
  internal_wear:
    symptoms: [low_flow, low_pressure, high_power]
    evidence: {head_low: [10, 0.2], npsh_margin_lost: [0.3, 1.5], head_gone: [0.1, 1]}
  binding:
    symptoms: [high_power]
    evidence: {power_over_curve: [10, 0.1]}
  misalignment: {symptoms: [vibration_noise, hot_bearing]}
  unbalance: {symptoms: [vibration_noise]}
  looseness: {symptoms: [vibration_noise]}
  bearing_damage: {symptoms: [vibration_noise, hot_bearing]}
  bent_shaft: {symptoms: [vibration_noise, high_power]}
  foundation_weak: {symptoms: [vibration_noise]}
  lubrication: {symptoms: [hot_bearing]}
  cooling_poor: {symptoms: [hot_bearing]}
