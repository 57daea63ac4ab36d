"""Drivable, energy-optimal train path envelopes from a real-time traffic plan."""
