"""Waveform analysis. Samples are in SI, frequencies in Hz, and amplitudes are RMS."""
