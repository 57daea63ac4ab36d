"""The planner as an HTTP service."""
