"""From readings to what rules speak of: state, derived quantities and departures from baseline."""
