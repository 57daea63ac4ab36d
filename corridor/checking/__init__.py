"""Findings in plans and envelopes, and the verification of results."""
