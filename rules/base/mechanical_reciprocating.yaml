types: [reciprocating_pump, reciprocating_compressor]

conditions:
  # Pistons shake a sound frame more than the limit for rotating machines allows.
  high_vibration: {above: 8 mm/s}
