"""The planner that is kept running."""
