"""Stage 3: time and speed windows around the paths, conflict-free and without dead corners."""

from corridor.planning.windows.envelopes import build_envelopes

__all__ = ["build_envelopes"]
