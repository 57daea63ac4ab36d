"""The result of a solve, and its folder of files."""

from __future__ import annotations

import os
import statistics
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

from corridor.formats.exports import earlier_exports
from corridor.formats.summary import read_summary, render_summary
from corridor.formats.tpe import read_tpe, render_tpe
from corridor.formats.trajectories import read_trajectories, render_trajectories
from corridor.model.envelope import Envelope
from corridor.model.errors import InputError, Source
from corridor.model.summary import Summary, TrainSummary
from corridor.model.trajectory import Trajectory
from corridor.pipeline import frames
from corridor.runtime.atomic import write_files

if TYPE_CHECKING:
    import pandas

_ROUNDING = 0.05
"""By how many seconds the files of one result may differ."""
_REACH = 0.1
"""The same in metres."""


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

    @property
    def withheld(self) -> Mapping[str, str]:
        """With `partial`, the trains that have no envelope, each with its cause."""
        return self.figures.withheld

    def with_figures(self, **figures: object) -> Result:
        """The same result, with these fields of its summary replaced."""
        return replace(self, figures=self.figures.model_copy(update=figures))

    def with_warnings(self, warnings: Iterable[str]) -> Result:
        """The same result, whose summary also has these."""
        together = tuple(dict.fromkeys((*self.figures.warnings, *warnings)))
        return self.with_figures(warnings=together)

    def summary(self) -> dict[str, Any]:
        """The content of `summary.json`."""
        return self.figures.model_dump(mode="json")

    def to_frame(
        self, what: Literal["windows", "trains", "trajectories"] = "windows"
    ) -> pandas.DataFrame:
        """A pandas table with a row for each window, each train, or each point of a trajectory."""
        return frames.result_frame(what, self.figures, self.envelopes, self.trajectories)

    def write(
        self, folder: str | os.PathLike[str], further: Mapping[str, str] | None = None
    ) -> None:
        """Write `tpe.xml`, `trajectories.csv`, `summary.json` and any `further` files, by name.

        No file is replaced until all have been written in full. The page and the exports of an
        earlier result are removed. `summary.json` goes first and comes back last, so a folder
        that has it holds one result.
        """
        contents: dict[str, str | bytes] = {
            "tpe.xml": render_tpe(self.envelopes),
            "trajectories.csv": render_trajectories(self.trajectories),
            **(further or {}),
            "summary.json": render_summary(self.figures),
        }
        home, outdated = Path(folder), list[Path]()
        if os.path.isfile(home / "tpe.xml") or os.path.isfile(home / "summary.json"):
            earlier = (home / "summary.json", home / "report.html", *earlier_exports(home))
            outdated = [path for path in earlier if os.path.isfile(path)]
        write_files({home / name: content for name, content in contents.items()}, outdated)

    @classmethod
    def read(cls, folder: str | os.PathLike[str]) -> Result:
        """The result that `write` left in a folder."""
        if os.path.isfile(Path(folder, "tpe.xml")) and not os.path.exists(
            Path(folder, "summary.json")
        ):
            raise InputError(
                "the folder holds no whole result: summary.json, which is written last, is missing",
                Source(str(folder)),
                "Solve the instance again.",
            )
        figures = read_summary(Path(folder, "summary.json"))
        envelopes = read_tpe(Path(folder, "tpe.xml"))
        trajectories = read_trajectories(Path(folder, "trajectories.csv"))
        if not figures.trains.keys() == envelopes.keys() == trajectories.keys():
            raise InputError(
                "summary.json, tpe.xml and trajectories.csv do not hold the same trains",
                Source(str(folder)),
                "Solve the instance again.",
            )
        for train, own in figures.trains.items():
            if odd := _odd_file(own, envelopes[train], trajectories[train]):
                raise InputError(
                    f"the files are not of one result: {odd} disagree on train {train}",
                    Source(str(folder)),
                    "Solve the instance again.",
                )
        return cls(envelopes, trajectories, figures)

    def _repr_html_(self) -> str:
        return frames.result_html(repr(self), self.figures)

    def __repr__(self) -> str:
        withheld = f", {len(self.withheld)} withheld" if self.withheld else ""
        return (
            f"<Result: {len(self.envelopes)} trains, {self.energy_kwh:.1f} kWh, "
            f"{self.lateness_s:.1f} s late, {'verified' if self.verified else 'NOT verified'}"
            f"{withheld}>"
        )


def _odd_file(figures: TrainSummary, envelope: Envelope, run: Trajectory) -> str:
    """Which two files tell of different runs; nothing if they agree."""
    ends = (figures.departure_s - run.time[0], figures.final_arrival_s - run.time[-1])
    if max(map(abs, ends)) > _ROUNDING:
        return "summary.json and trajectories.csv"
    for window in envelope.windows:
        first = run.arrival_at(max(window.position - _REACH, run.position[0]))
        last = run.departure_from(min(window.position + _REACH, run.position[-1]))
        if not first - _ROUNDING <= window.time_opt <= last + _ROUNDING:
            return "tpe.xml and trajectories.csv"
    widths = [window.time_max - window.time_min for window in envelope.windows]
    if widths and abs(statistics.median(widths) - figures.median_window_s) > _ROUNDING:
        return "summary.json and tpe.xml"
    return ""
