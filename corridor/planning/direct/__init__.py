"""The direct method: all trajectories from one nonlinear program, with no surrogates."""

from corridor.planning.direct.search import solve_direct

__all__ = ["solve_direct"]
