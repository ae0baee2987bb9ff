types: [centrifugal_pump]

signs:
  npsh_margin_lost:
    when: npsha < npsh_needed
    seen: NPSH available is {npsha}, under the {npsh_needed} that the pump needs with its margin.
    absent: NPSH available is {npsha}, over the {npsh_needed} that the pump needs.
    unknown: The NPSH margin needs a suction pressure, a flow and an NPSH curve.
  head_low:
    when: head < expected_head - head_tolerance
    seen: Head is {head}, where the curve gives {expected_head}.
    absent: Head is {head}, in keeping with the curve's {expected_head}.
    unknown: Head against the curve needs both pressures, a flow and a curve.
  head_gone:
    when: head < 25 % * shut_off_head
    seen: Head is only {head}; a full pump would give up to {shut_off_head}.
    absent: The pump still makes {head} of head.
    unknown: Head against the curve needs both pressures, a flow and a curve.
  throttled:
    when: pump_flow < preferred_low and head > expected_head - head_tolerance
    seen: The pump has moved along its curve to {pump_flow} at {head}, so it is the system that holds it back.
    absent: The pump is not held back on a healthy curve; it gives {pump_flow} at {head}.
    unknown: Head against the curve needs both pressures, a flow and a curve.
  far_out:
    when: pump_flow > preferred_high
    seen: The flow is {pump_flow}, past the preferred region's end at {preferred_high}.
    absent: The flow is {pump_flow}, short of the preferred region's end at {preferred_high}.
    unknown: The operating region needs a flow and a curve.
  power_over_curve:
    when: shaft_power > expected_power + power_tolerance
    seen: Shaft power is {shaft_power}, where the curve gives {expected_power}.
    absent: Shaft power is {shaft_power}, in keeping with the curve's {expected_power}.
    unknown: Power against the curve needs a power signal and a power curve.
  strainer_loss_up:
    when: strainer_pressure_drop > first(2 * strainer_pressure_drop.usual, 0.3 bar)
    seen: The strainer loses {strainer_pressure_drop}.
    absent: The strainer loses only {strainer_pressure_drop}.
    unknown: No signal gives the pressure drop over the strainer.
