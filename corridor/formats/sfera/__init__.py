"""Envelopes as UIC SFERA 4.00 messages (IRS 90940)."""
