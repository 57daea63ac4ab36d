"""What a table is made of: one train type between two critical points."""

from __future__ import annotations

import hashlib
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from corridor.model.units import Floats

SAME_KINETIC = 0.01
"""J/kg within which two legs join up: tables hold single-precision numbers."""


@dataclass(frozen=True, eq=False)
class Leg:
    """A mesh from position 0, with the band of kinetic energy v²/2 [J/kg] open to the train.

    Where the band closes at an end, as at a stop, the speed there is fixed.
    """

    train: Floats
    """As `forces.pack` gives it."""
    cells: Floats
    slowest: Floats
    fastest: Floats

    @classmethod
    def rounded(cls, train: Floats, cells: Floats, slowest: Floats, fastest: Floats) -> Leg:
        """A leg without rounding noise, so that one track gives one key from any start."""
        return cls(train, cells.round(4) + 0.0, slowest.round(4) + 0.0, fastest.round(4) + 0.0)

    @cached_property
    def position(self) -> Floats:
        return np.concatenate([[0.0], np.cumsum(self.cells[:, 0])])

    @cached_property
    def key(self) -> str:
        """A digest of everything that the leg's table depends on."""
        digest = hashlib.sha256()
        for array in (self.train, self.cells, self.slowest, self.fastest):
            digest.update(repr(array.shape).encode() + array.tobytes())
        return digest.hexdigest()[:32]

    def is_free(self, node: int) -> bool:
        """Whether there is a choice of speed at the entry (0) or the exit (−1)."""
        return bool(self.fastest[node] - self.slowest[node] > SAME_KINETIC)

    def kinetics(self, node: int, shares: Floats) -> Floats:
        """Kinetic energies whose speeds lie at the given shares of the band at a node."""
        low, high = np.sqrt(self.slowest[node]), np.sqrt(self.fastest[node])
        return np.clip((low + shares * (high - low)) ** 2, self.slowest[node], self.fastest[node])
