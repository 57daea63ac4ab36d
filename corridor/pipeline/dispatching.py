"""From infrastructure and timetable to a real-time traffic plan."""

from __future__ import annotations

import os
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

from corridor.assembly import Assembler
from corridor.dispatch.plans import Dispatched, make_plan
from corridor.formats.instance import list_files, read_parts
from corridor.formats.new_files import write_new_files
from corridor.formats.rttp_writer import rttp_text
from corridor.formats.sections import render_sections
from corridor.formats.times import Day
from corridor.model.clock import Clock
from corridor.model.errors import InputError
from corridor.model.instance import Instance
from corridor.model.plan import TrainState
from corridor.pipeline import frames

if TYPE_CHECKING:
    import pandas

_NOTE = "Routed and ordered for little lateness. The times are those of driving flat out."
_TRAIN = ("departure_s", "final_arrival_s", "lateness_s", "held_s", "signal_stops")


@dataclass(frozen=True, eq=False, repr=False)
class Planned:
    """Each train's route and each section's order, with the times of driving flat out."""

    _made: Dispatched
    _assembler: Assembler
    _states: Mapping[str, TrainState]
    _folder: Path | None

    @cached_property
    def instance(self) -> Instance:
        """The instance with this plan, ready for `solve`."""
        return self._assembler.assemble(self._made.plan, self._states)

    @property
    def lateness_s(self) -> float:
        return round(self._made.simulation.lateness_s, 2)

    @property
    def warnings(self) -> tuple[str, ...]:
        return self._made.warnings

    @property
    def clock(self) -> Clock:
        return self._made.plan.clock

    @property
    def trains(self) -> dict[str, dict[str, Any]]:
        """Each train's figures, by its id."""
        return {
            train: {
                "departure_s": round(float(run.trajectory.time[0]), 2),
                "final_arrival_s": round(run.final_arrival_s, 2),
                "lateness_s": round(run.lateness_s, 2),
                "held_s": round(run.held_s, 2),
                "signal_stops": run.signal_stops,
                "wrong_line": [
                    {"track": one.track, "from_m": round(one.begin, 1), "to_m": round(one.end, 1)}
                    for one in self._made.wrong_line[train]
                ],
            }
            for train, run in self._made.simulation.runs.items()
        }

    def summary(self) -> dict[str, Any]:
        """What `corridor plan --json` prints, but for the name of the file."""
        return {
            "lateness_s": self.lateness_s,
            "warnings": list(self.warnings),
            "wrong_line_trains": [train for train, own in self._made.wrong_line.items() if own],
            "trains": self.trains,
        }

    def text(self) -> str:
        """The plan as an RTTP file."""
        return rttp_text(self._made.plan, _NOTE)

    def write(self, file: str | os.PathLike[str] | None = None, force: bool = False) -> list[Path]:
        """Write the plan, by default as the folder's rttp.xml, and sections.csv if the folder has
        none. A file that differs is replaced only with `force`. Returns the paths."""
        files = {Path(file): self.text()} if file else {}
        if self._folder:
            present = list_files(self._folder)
            files = files or {present.get("rttp.xml", self._folder / "rttp.xml"): self.text()}
            if "sections.csv" not in present:
                sections = render_sections(self._assembler.sections.values())
                files[self._folder / "sections.csv"] = sections
        if not files:
            raise InputError("the plan of a loaded instance has no folder", remedy="Name a file.")
        write_new_files(files, force)
        return list(files)

    def to_frame(self, what: Literal["trains", "trajectories"] = "trains") -> pandas.DataFrame:
        """A pandas table with a row for each train, or for each point of a trajectory."""
        tables = {
            "trains": lambda: frames.by_train(self.trains, _TRAIN),
            "trajectories": lambda: frames.trajectory_columns(self._made.simulation.trajectories),
        }
        return frames.frame(what, tables)

    def _repr_html_(self) -> str:
        return frames.html(repr(self).strip("<>"), frames.by_train(self.trains, _TRAIN))

    def __repr__(self) -> str:
        return f"<Planned: {len(self._made.plan.trains)} trains, {self.lateness_s:.1f} s late>"


def plan(
    source: str | os.PathLike[str] | Instance,
    *,
    date: Day | None = None,
    progress: Callable[[str], None] | None = None,
) -> Planned:
    """Route and order the trains of a timetable, free of deadlock. Nothing is written.

    `source` is an instance's folder, which needs no rttp.xml, or a loaded instance, whose own plan
    is then disregarded. `date` is the day of a folder in which no file gives it.

    Raises NoSolutionError for a train without a route, and for trains that cannot pass each other.
    """
    if isinstance(source, Instance):
        if date is not None:
            raise InputError("a loaded instance has its day", remedy="Give the date to `load`.")
        if source.origin is None:
            raise InputError("this instance is not from files", remedy="Give a folder.")
        states: Mapping[str, TrainState] = {**source.origin.unplanned, **source.states}
        assembler, clock, folder = source.origin.assembler(source, states), source.clock, None
        assert isinstance(assembler, Assembler)
    else:
        parts = read_parts(source, with_plan=False, date=date)
        assembler, states, clock = parts.assembler(), parts.states, parts.clock
        folder = Path(source)
    made = make_plan(assembler, states, clock, progress or (lambda _: None))
    return Planned(made, assembler, states, folder)
