"""The line as one train meets it, by distance along its path."""

from __future__ import annotations

from dataclasses import dataclass

Steps = tuple[tuple[float, float], ...]
"""(position [m], value) by rising position. A value holds up to the next row; the first also
holds before its position, and the last without end."""


@dataclass(frozen=True)
class Line:
    """Properties of the track. They should reach one train length behind the start."""

    limits: Steps
    """Line speed [m/s]."""
    gradients: Steps = ()
    """Rise over distance, positive uphill."""
    curves: Steps = ()
    """Radius [m]; zero is straight."""
    tunnels: Steps = ()
    """Factor on air resistance; one in the open."""
    neutral_sections: tuple[tuple[float, float], ...] = ()
    """(from, to): no traction and no feeding back while the head is between them."""
    reversals: tuple[tuple[float, Line], ...] = ()
    """(position, line): the train stops there and changes ends. Positions go on rising from that
    position, now for the new head, and `line` applies."""
