"""The flat records that the compiled simulator works on. Indices run over all trains."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from corridor.model.units import Floats

Records = NDArray[Any]
NONE = -1
RUNNING, HELD, ARRIVED, STALLED = range(4)
TIME, POSITION, SPEED, ENERGY = range(4)
LENGTH, RESISTANCE, _, _, _, PLACE, WISH, TARGET, CROSSED, NODE_COLUMNS = range(10)
"""A node begins with the `forces.Cell` ahead of it: its length, its resistance at rest and three
more. WISH is the kinetic energy (v²/2) that the driver wants there, and TARGET the most of it that
keeps all limits and wishes ahead. CROSSED is the row from which a train first crossed the
whole cell, or NONE."""


def _record(whole: str, real: str) -> np.dtype[Any]:
    fields = [(name, "i8") for name in whole.split()] + [(name, "f8") for name in real.split()]
    return np.dtype((np.record, fields))


TRAIN = _record(
    "status packed packed_end node last_node first_row row rest gate gate_end mark mark_end "
    "next_waiter enters brakes brakes_end steps steps_end met_curve",
    "since kinetic due asked wake next_position next_kinetic",
)
"""`node`, `row`, `rest`, `gate` and `mark` move on with the train. `due` is its next event. It
`asked` for its next gate at `next_position`; while held, it looks at it again at `wake`. One
that `enters` waits outside. A gate behind its start is for the track that it holds `since`.
`packed`, `brakes` and `steps` are slices of `World.packed`: forces, braking model, and the stopping
distance from each step in the deceleration."""

REST = _record("", "position dwell departure delay")
"""A place where a train stands. Each train's last is at infinity."""

MARK = _record("train waiter watcher", "position time")
"""A position whose first passing others may wait for; `time` is infinite until it is known.
`waiter` heads a list of held trains; `watcher` is a train whose count the mark changes."""

GATE = _record("train claim claim_end sighting forced stopped count", "position asked passed speed")
"""A signal or a connection: the train's braking reach stays behind it until its claims are free.
It is `forced` if the train starts too close to stop. Unless `count` is NONE, it is open at a count
of zero instead, and `sighting` marks the gate itself."""

CLAIM = _record("mark after needs takes below change counted handover stands", "margin")
"""Free `margin` seconds after the mark `after`, and given up at `mark`. In a fixed order `after`
is set beforehand. Otherwise it is found among the holders of the lock that the claim `needs`;
the holders of a lock are a stack, linked by `below`. At a counting gate, `after` brings the
`change` of the count. Claims of one `handover` wait only until the other's train `stands`."""


class World(NamedTuple):
    trains: Records
    rests: Records
    marks: Records
    gates: Records
    claims: Records
    holders: Records
    """For each lock, the claim on top of its stack."""
    queue: Records
    """A tournament tree of trains: entry 1 is the one whose event comes first."""
    packed: Floats
    nodes: Floats
    rows: Floats
    """TIME, POSITION, SPEED and ENERGY of every row of every trajectory."""
