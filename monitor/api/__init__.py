"""The HTTP API. Views turn the service's state into plain data, for routes and pages alike."""
