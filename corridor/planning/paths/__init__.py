"""Stage 2: a path for every train."""
