"""Alarms: their life cycle, who is told, and delivery."""
