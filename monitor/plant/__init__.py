"""The plant file: its schema, its units and the kinds of signal."""
