"""Validation, comparisons and sweeps."""
