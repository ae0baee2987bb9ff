"""A first plant file, guessed from the names and units of tags."""
