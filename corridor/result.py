"""The result of a solve, and its folder of files."""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from corridor.atomic import write_files
from corridor.errors import InputError, Source
from corridor.formats.summary import read_summary, render_summary
from corridor.formats.tpe import read_tpe, render_tpe
from corridor.formats.trajectories import read_trajectories, render_trajectories
from corridor.model.envelope import Envelope
from corridor.model.summary import Summary
from corridor.model.trajectory import Trajectory


@dataclass(frozen=True, eq=False, repr=False)
class Result:
    """Each train's envelope and optimal trajectory, by train id, and what they cost."""

    envelopes: Mapping[str, Envelope]
    trajectories: Mapping[str, Trajectory]
    figures: Summary

    @property
    def energy_kwh(self) -> float:
        return self.figures.energy_kwh

    @property
    def lateness_s(self) -> float:
        """Summed over all timed arrivals."""
        return self.figures.lateness_s

    @property
    def verified(self) -> bool:
        """Whether the simulator saw no conflict, no unplanned stop and no window missed."""
        return self.figures.verified

    @property
    def problems(self) -> tuple[str, ...]:
        """Why the result is not verified."""
        return self.figures.problems

    def summary(self) -> dict[str, Any]:
        """The content of `summary.json`."""
        return self.figures.model_dump(mode="json")

    def write(
        self, folder: str | os.PathLike[str], further: Mapping[str, str] | None = None
    ) -> None:
        """Write `tpe.xml`, `trajectories.csv`, `summary.json` and any `further` files, by name.

        No file is replaced until all have been written in full.
        """
        contents: dict[str, str | bytes] = {
            "tpe.xml": render_tpe(self.envelopes),
            "trajectories.csv": render_trajectories(self.trajectories),
            **(further or {}),
            "summary.json": render_summary(self.figures),
        }
        write_files({Path(folder, name): content for name, content in contents.items()})

    @classmethod
    def read(cls, folder: str | os.PathLike[str]) -> Result:
        """The result that `write` left in a folder."""
        figures = read_summary(Path(folder, "summary.json"))
        envelopes = read_tpe(Path(folder, "tpe.xml"))
        trajectories = read_trajectories(Path(folder, "trajectories.csv"))
        if not figures.trains.keys() == envelopes.keys() == trajectories.keys():
            raise InputError(
                "summary.json, tpe.xml and trajectories.csv do not hold the same trains",
                Source(str(folder)),
                "Solve the instance again.",
            )
        return cls(envelopes, trajectories, figures)

    def __repr__(self) -> str:
        return (
            f"<Result: {len(self.envelopes)} trains, {self.energy_kwh:.1f} kWh, "
            f"{self.lateness_s:.1f} s late, {'verified' if self.verified else 'NOT verified'}>"
        )
