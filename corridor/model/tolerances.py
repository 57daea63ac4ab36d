"""Every tolerance that decides whether two things are the same or a rule is kept, with its reason.

Limits that only steer one solver's iteration stay with that solver. Units are m, s and m/s.
"""

from corridor.model.units import KMH

# Places

SAME_NODE = 1e-6
"""Positions along one journey: they are rounded to micrometres when it is laid on its route."""
SAME_PLACE = 1e-3
"""Positions that come from sums over different tracks, or from two trains."""
WRITTEN_PLACE = 0.02
"""Positions that have been through a file, which may round them to centimetres."""
TRACK_END = 0.5
"""Beyond the end of its track and still that end: files round lengths and positions apart."""
NAMED_PLACE = 1.0
"""A window that is placed by its name, which gives whole metres."""
BRAKING_REACH = 3.0
"""By how much another system's braking distance may exceed ours: the contract's allowance."""
AT_STOP = 10.0
"""A train that stands within this of a stop is at it: drivers do not stop on the metre."""

# Times

SAME_INSTANT = 1e-6
"""Times from one computation."""
SAME_TIME = 1e-3
"""Times that have been through a file, which gives milliseconds."""
HEADWAY_SOLVED = 0.002
"""By how much a headway in the direct program may fall short: IPOPT's precision."""
CONDITION_KEPT = 0.005
"""By how much the optimiser may miss a time: its own precision."""
HEADWAY_KEPT = 0.05
"""By how much a planned headway may fall short: a fifth of what verification allows."""
WINDOW_MET = 0.05
"""By how much one train's least-energy run may miss a time that was asked for."""
ADVISED_TIME = 0.1
"""By how much advice may miss a window's times: it changes only at the nodes of a mesh."""
VERIFIED_TIME = 0.25
"""By how much a simulated train may miss a headway or a window: it has a mesh of its own."""
FOREIGN_TIME = 0.5
"""By how much the times of another system's model may differ from ours."""

# Speeds

SAME_SPEED = 1e-3
"""Speeds that have been through a file, which gives millimetres per second."""
END_SPEED = 0.05 * KMH
"""By how much a run may fall short of a speed that was asked for in tenths of km/h."""
AT_REST = 1.0 * KMH
"""A train that is reported slower than this stands: it would halt within a few centimetres."""
START_SPEED = 0.05
"""Above the braking curve at a train's start, since states are rounded."""
ADVISED_SPEED = 0.05
"""By how much advice may miss a window's speeds: it changes only at the nodes of a mesh."""
VERIFIED_SPEED = 0.15
"""By how much a run may miss a speed window, for the difference between two meshes."""


def at_rest(speed: float) -> bool:
    """The one meaning of "at rest", for any speed [m/s] that is reported or read."""
    return speed < AT_REST
