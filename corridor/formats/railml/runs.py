"""Which trains of a timetable run, on which day, and with which of their parts.

A train that set out the day before and is still under way belongs to the day. If it sets out again
that evening, the earlier run is named like N@2026-03-09. A train that the plan lists runs even on a
day that is not its own, with a warning.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from itertools import pairwise

from corridor.formats.railml.calls import call_nodes, in_order, written_times
from corridor.formats.railml.notes import Notes, label
from corridor.formats.railml.periods import Periods
from corridor.formats.xml import Node
from corridor.model.clock import DAY
from corridor.model.errors import InputError
from corridor.model.horizon import Horizon


@dataclass(frozen=True)
class Stage:
    """Train parts that run coupled, from head to tail."""

    parts: tuple[Node, ...]
    profiles: tuple[str, ...] = ()
    cancelled: bool = False
    days: int = 0
    """By how many days its own times start later than the train's."""

    @property
    def ids(self) -> frozenset[str]:
        return frozenset(part.get("id") for part in self.parts)


@dataclass
class TimetableRun:
    """One train on one day."""

    name: str
    node: Node
    number: str
    stages: list[Stage]
    days: int = 0
    """By how many days it sets out after the horizon's day."""
    shifted: bool = False
    """Whether its times count from the horizon's day, as no plan or state puts it on its own."""


@dataclass
class Runs:
    """The trains that run, those that do not, and which parts are the same vehicles."""

    horizon: Horizon
    periods: Periods
    notes: Notes
    parts: dict[str, Node] = field(default_factory=dict)
    running: dict[str, TimetableRun] = field(default_factory=dict)
    not_running: dict[str, str] = field(default_factory=dict)
    successions: list[tuple[str, str, Node]] = field(default_factory=list)
    """A part, the part as which its vehicles go on, and the element that says so."""
    aliases: dict[str, list[str]] = field(default_factory=dict)
    """The parts of each commercial train that runs as operational ones."""
    _claimed: set[str] = field(default_factory=set)
    _resting: list[TimetableRun] = field(default_factory=list)

    def read(self, timetables: Sequence[Node]) -> None:
        for node in (node for one in timetables for node in one.all("trainParts/trainPart")):
            first = self.parts.setdefault(node.get("id"), node)
            if first is not node:
                cause = f"{label(node)} was described before, at {first.source}"
                self.notes.defects.append(InputError(cause, node.source, "Keep one."))
        trains = [node for one in timetables for node in one.all("trains/train")]
        self.notes.each(sorted(trains, key=_is_commercial), self._add)
        listed = {
            ref.get("ref") for one in trains for ref in one.all("trainPartSequence/trainPartRef")
        }
        self.notes.each([one for name, one in self.parts.items() if name not in listed], self._add)
        self._run_as_planned()
        self._run_shared_stages_once()

    def _add(self, node: Node) -> None:
        name, stages = node.require("id"), self._stages(node)
        ids = [part.get("id") for stage in stages for part in stage.parts]
        if _is_commercial(node) and self._claimed.intersection(ids):
            self.aliases[name] = ids
            self._note_successions(stages, node)
            return
        self._claimed.update(ids)
        number = node.get("trainNumber") or stages[0].parts[0].get("trainNumber")
        if node.flag("cancellation") or not (stages := list(_not_cancelled(stages))):
            self._leave_out(name, number, "is cancelled")
            return
        if name in self.running:
            raise InputError(f"train {name} is described twice", node.source, "Keep one.")
        stages, times = _with_days(stages)
        runs = list(self._runs(TimetableRun(name, node, number, stages), times))
        self.running.update({run.name: run for run in runs})

    def _runs(self, train: TimetableRun, times: Sequence[float]) -> Iterator[TimetableRun]:
        """A train that a plan or state names runs on the day nearest to it. Any other runs on
        the horizon's day, and on each day before from which it is still under way then."""
        horizon, name = self.horizon, train.name
        seen = horizon.span(name, train.number)
        days = round((seen[0] - (times[0] + times[-1]) / 2) / DAY) if seen and times else 0
        own = self._on(train.stages, days)
        if own:
            yield TimetableRun(name, train.node, train.number, own, days)
        taken = bool(own)
        dated = any(self.periods.dates(part) for one in train.stages for part in one.parts)
        overnight = int(times[-1] // DAY) if times and dated and horizon.day else 0
        for other in (
            range(max(days, overnight), min(days, 0) - 1 - overnight, -1) if overnight else ()
        ):
            twin = f"{name}@{horizon.date(other)}"
            listed, stages = twin in horizon.planned, self._on(train.stages, other)
            if stages and listed:
                yield TimetableRun(twin, train.node, "", stages, other)
            elif stages and other < 0 and not (seen or horizon.planned):
                names = (twin, "") if taken else (name, train.number)
                yield TimetableRun(names[0], train.node, names[1], stages, other, shifted=True)
                taken = True
        if not taken:
            self._resting.append(replace(train, days=days))
            self._leave_out(name, train.number, f"does not run on {horizon.date(days)}")

    def _run_as_planned(self) -> None:
        """The plan knows better than the calendar, if it is clear which train it means."""
        planned = self.horizon.planned
        numbers = Counter(run.number for run in (*self.running.values(), *self._resting))
        for run in self._resting:
            if run.name in planned or (run.number in planned and numbers[run.number] == 1):
                self.running[run.name] = run
                self.notes.assumed.append(
                    f"{run.node.source}: train {run.name} does not run on "
                    f"{self.horizon.date(run.days)} by its timetable, but is in the plan; it is "
                    "taken to run"
                )

    def _on(self, stages: Sequence[Stage], days: int) -> list[Stage]:
        found = []
        for stage in stages:
            day: date | None = self.horizon.date(days + stage.days)
            parts = tuple(part for part in stage.parts if self.periods.runs(part, day))
            found += [Stage(parts, stage.profiles, days=stage.days)] if parts else []
        return found

    def _leave_out(self, name: str, number: str, why: str) -> None:
        self.not_running.update(dict.fromkeys(filter(None, (name, number)), why))

    def _stages(self, train: Node) -> list[Stage]:
        if train.tag == "trainpart":
            return [Stage((train,))]
        stages = []
        for sequence in in_order(train.all("trainPartSequence"), "sequence"):
            refs = in_order(sequence.all("trainPartRef"), "position")
            for ref in refs:
                if ref.require("ref") not in self.parts:
                    raise InputError(
                        f"there is no trainPart {ref.get('ref')}", ref.source, "Correct the id."
                    )
            parts = tuple(self.parts[ref.get("ref")] for ref in refs)
            profiles = tuple(one.get("ref") for one in sequence.all("speedProfileRef"))
            cancelled = sequence.get("pathStatus").lower() == "cancelled"
            stages += [Stage(parts, profiles, cancelled)] if parts else []
        if not stages:
            raise InputError(f"{label(train)} has no trainPartRef", train.source, "Add one.")
        return stages

    def _note_successions(self, stages: Sequence[Stage], node: Node) -> None:
        self.successions += [
            (before.get("id"), after.get("id"), node)
            for one, other in pairwise(stages)
            for before in one.parts
            for after in other.parts
        ]

    def _run_shared_stages_once(self) -> None:
        """Where two trains list the same parts at their start or end, one carries the other."""
        listing: dict[tuple[str, int], list[tuple[TimetableRun, Stage]]] = {}
        for run in self.running.values():
            for stage in run.stages:
                for part in stage.ids:
                    listing.setdefault((part, run.days), []).append((run, stage))

        def carried(run: TimetableRun, stage: Stage) -> bool:
            return any(
                other is not run and theirs in other.stages and stage.ids <= theirs.ids
                for other, theirs in listing[min(stage.ids), run.days]
            )

        for run in reversed(self.running.values()):
            for end in (0, -1):
                while len(run.stages) > 1 and carried(run, run.stages[end]):
                    self._note_successions(run.stages[-2:] if end else run.stages[:2], run.node)
                    del run.stages[end]


def ends(part: Node) -> tuple[str, str]:
    """The operational points at which a part begins and ends."""
    nodes = call_nodes(part)
    return (nodes[0].get("ocpRef"), nodes[-1].get("ocpRef")) if nodes else ("", "")


def by_part(running: Mapping[str, TimetableRun]) -> dict[str, list[str]]:
    """For each part, and each train as its file names it, the names of its runs."""
    found: dict[str, list[str]] = {}
    for run in running.values():
        for name in {run.node.get("id")}.union(*(stage.ids for stage in run.stages)):
            found.setdefault(name, []).append(run.name)
    return found


def _is_commercial(train: Node) -> bool:
    return train.get("type").lower() == "commercial"


def _not_cancelled(stages: Sequence[Stage]) -> Iterator[Stage]:
    for stage in stages:
        parts = tuple(part for part in stage.parts if not part.flag("cancellation"))
        if parts and not stage.cancelled:
            yield Stage(parts, stage.profiles)


def _with_days(stages: Sequence[Stage]) -> tuple[list[Stage], list[float]]:
    """A part whose times start again after midnight has the operating days of that next day."""
    found, times = [], list[float]()
    for stage in stages:
        own = written_times(stage.parts[0])
        days = max(round((times[-1] - own[0]) / DAY), 0) if times and own else 0
        found.append(Stage(stage.parts, stage.profiles, days=days))
        times += [time + days * DAY for time in own]
    return found, times
