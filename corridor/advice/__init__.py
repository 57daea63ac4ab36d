"""From an envelope to what a driver is told."""
