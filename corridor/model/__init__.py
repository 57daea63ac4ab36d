"""Frozen descriptions of trains, lines, plans and results, in SI units."""
