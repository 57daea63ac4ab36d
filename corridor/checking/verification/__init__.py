"""Whether a result holds: the simulator drives it, and a second witness looks for collisions."""
