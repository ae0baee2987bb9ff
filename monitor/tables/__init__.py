"""Tables as historians and spreadsheets save them: recordings, curves and waveforms."""
