"""Stages 2 and 3: paths for all trains, and windows around them."""
