"""The rule language, its engine and the shipped rule base. Knows nothing of the service."""
