"""Who may reach the application: the gate around it, and the login page."""
