"""A plant with faults, served over OPC UA. It shares no thresholds with the rules."""
