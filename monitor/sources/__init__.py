"""Where readings come from: OPC UA servers and recordings."""
