"""Ways of driving, plans, settings and model variants side by side, in the one simulator."""
