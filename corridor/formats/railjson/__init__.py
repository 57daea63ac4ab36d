"""RailJSON, the format of the Open Source Railway Designer (OSRD)."""
