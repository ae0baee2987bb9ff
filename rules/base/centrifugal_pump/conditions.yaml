types: [centrifugal_pump]

symptoms:
  no_discharge: No liquid delivered
  low_flow: Too little flow
  low_pressure: Too little pressure
  lost_suction: Loses suction after starting
  high_flow: Too much flow

conditions:
  no_discharge:
    title: No discharge
    value: pump_flow
    below: flow_cutoff
    deadband: 50 %
    on_delay: 15 s
    off_delay: 15 s
    priority: high
    symptoms: [no_discharge]
    says: The pump is running, and the flow through it is {pump_flow}.

  below_minimum_flow:
    title: Below minimum flow
    value: pump_flow
    below: minimum_flow
    deadband: 5 %
    on_delay: 20 s
    off_delay: 30 s
    follows: [no_discharge]
    symptoms: [low_flow]
    says: >
      The flow through the pump is {pump_flow}, against a minimum of {below_minimum_flow.limit}.

  run_out:
    title: Run-out
    value: pump_flow
    above: run_out_flow
    deadband: 3 %
    on_delay: 20 s
    off_delay: 30 s
    symptoms: [high_flow]
    says: The flow through the pump is {pump_flow}, past run-out at {run_out.limit}.

  low_npsh_margin:
    title: Low NPSH margin
    value: npsha
    below: npsh_needed
    deadband: 0.2 m
    clears_only_if: known(npshr) or not known(npshr_at_least) or npsha > 2 * npshr_at_least + 1 m
    on_delay: 15 s
    off_delay: 30 s
    priority: high
    symptoms: [lost_suction]
    says: NPSH available is {npsha}; with its margin the pump needs {low_npsh_margin.limit}.

  head_below_curve:
    title: Head below curve
    value: head
    below: expected_head - head_tolerance
    deadband: 2 %
    on_delay: 2 min
    off_delay: 2 min
    symptoms: [low_pressure, low_flow]
    says: Head is {head} at {pump_flow}, where the curve gives {expected_head}.

  high_power:
    title: High power
    value: shaft_power
    above: lowest(expected_power + power_tolerance, 1.05 * motor_rating)
    deadband: 3 %
    clears_only_if: known(expected_power) or not (has_power_curve and has_flow)
    on_delay: 2 min
    off_delay: 2 min
    symptoms: [high_power]
    says: Shaft power is {shaft_power}, against a limit of {high_power.limit}.
