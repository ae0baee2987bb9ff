# Evidence is [factor on the odds if the sign is seen, factor if it is absent].
types: [centrifugal_pump]

causes:
  cavitation:
    title: Cavitation
    prior: 0.1
    symptoms: [low_flow, low_pressure, vibration_noise, lost_suction]
    evidence: {npsh_margin_lost: [30, 0.1], head_low: [2, 1], broadband_up: [5, 0.7]}
    check: Look at the suction side, that is the tank level, the suction valve and the strainer, and listen for crackling at the inlet.
    remedy: Raise the level or the vessel pressure, clear the suction line, cool the liquid, or lower the flow.
  strainer_blocked:
    title: Blocked suction strainer
    symptoms: [no_discharge, low_flow, lost_suction]
    brings: [cavitation]
    evidence: {strainer_loss_up: [50, 0.05]}
    check: Read the pressure on each side of the strainer.
    remedy: Isolate and drain the strainer, then clean it.
  discharge_valve_closed:
    title: Discharge valve shut or throttled
    prior: 0.15
    symptoms: [no_discharge, low_flow]
    evidence: {throttled: [20, 0.1]}
    check: Walk the discharge line and look at each valve's position, the check valve too.
    remedy: Open the valve or the minimum-flow bypass. If neither can be opened, stop the pump.
  not_primed:
    title: Pump has lost its prime
    symptoms: [no_discharge]
    evidence: {head_gone: [40, 0.05]}
    check: Stop the pump, then see whether the casing and the suction line are full.
    remedy: Fill and vent the stopped pump by the site's procedure, and find where the liquid went.
  system_head_low:
    title: The system offers too little resistance
    prior: 0.1
    symptoms: [high_flow, high_power, low_pressure]
    evidence: {far_out: [20, 0.1]}
    check: Look for an open bypass, a burst line or a low level on the discharge side.
    remedy: Throttle the discharge or lower the speed until the flow is back in the preferred region.
  internal_wear:
    title: Worn wear rings
    symptoms: [low_flow, low_pressure, high_power]
    evidence: {head_low: [10, 0.2], npsh_margin_lost: [0.3, 1.5], head_gone: [0.1, 1]}
    check: Compare head and power with the commissioning test, and measure the ring gaps at the next stop.
    remedy: Renew the rings once their gap has doubled.
  binding:
    title: Rotating parts rub
    symptoms: [high_power]
    evidence: {power_over_curve: [10, 0.1]}
    check: With the pump locked out, turn the shaft by hand and feel for tight spots.
    remedy: Find the rub and relieve it; look for pipe strain and a bent shaft.
  misalignment:
    title: Misalignment of pump and driver
    prior: 0.1
    symptoms: [vibration_noise, hot_bearing]
    evidence: {twice_speed_up: [10, 0.3], axial_up: [6, 0.4], coupling_end_warm: [3, 0.8], npsh_margin_lost: [0.3, 1]}
    check: With the pump locked out and still warm, measure the alignment at the coupling and look for soft foot.
    remedy: Realign with an allowance for thermal growth, and take any pipe strain off the nozzles.
  unbalance:
    title: Unbalanced rotor
    prior: 0.1
    symptoms: [vibration_noise]
    evidence: {radial_up: [5, 0.2], axial_up: [0.3, 2], twice_speed_up: [0.3, 1.5], npsh_margin_lost: [0.3, 1]}
    check: Take a spectrum, and look for a strong radial peak at shaft speed.
    remedy: Clear the impeller of debris and deposits, then balance the rotor.
  lubrication:
    title: Poor lubrication
    prior: 0.1
    symptoms: [hot_bearing]
    evidence: {bearing_hot: [5, 0.2], axial_up: [0.4, 1]}
    check: Look at the level and the state of the oil or grease.
    remedy: Bring the right lubricant to the right level.
