"""The former place of these names."""

from corridor.simulation.drives import STEP, flat_out_mesh

__all__ = ["STEP", "flat_out_mesh"]
