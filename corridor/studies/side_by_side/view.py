"""Several entries side by side: by train, by window, and what has changed most."""

from __future__ import annotations

import statistics
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal

from corridor.formats.table import format_table
from corridor.model.errors import InputError, nearest
from corridor.pipeline import frames
from corridor.runtime.parallel import Mapper, thread_map
from corridor.studies.side_by_side.changes import Change, differences, largest_changes
from corridor.studies.side_by_side.entries import Entry
from corridor.studies.side_by_side.matching import Matched, Row, match
from corridor.studies.side_by_side.window_costs import Pricing, WindowCost, window_costs

if TYPE_CHECKING:
    import pandas

LEADING = 10
"""So many of the largest changes are shown first."""
_TRAIN = ("energy_kwh", "lateness_s", "median_window_s")
_PLACE = ("train", "position_id", "event", "position")
_BOUNDS = ("time_min", "time_opt", "time_max", "vel_min", "vel_max")


@dataclass(frozen=True, eq=False, repr=False)
class SideBySide:
    """`changes` are from the first result to each other one, the largest first. In `trains` and
    `windows`, each figure is a list with one value for each of `names`, or None."""

    entries: Sequence[Entry]
    matched: Sequence[Matched]
    costs: Mapping[tuple[str, int], Sequence[WindowCost]] | None = None
    """By train and entry, if asked for."""

    @property
    def names(self) -> list[str]:
        return [entry.name for entry in self.entries]

    @cached_property
    def changes(self) -> list[Change]:
        return largest_changes(self.matched, self.entries)

    @property
    def notes(self) -> list[str]:
        """The trains that a result lacks, starts further on, or sends another way."""
        return list(differences(self.matched, self.entries))

    @property
    def warnings(self) -> list[str]:
        found = [warning for entry in self.entries for warning in entry.warnings]
        for (train, k), costs in (self.costs or {}).items():
            if count := sum(side is None for cost in costs for side in cost):
                found.append(
                    f"{count} bounds of train {train} in {self.names[k]} have no cost: "
                    "no run was found that keeps them and the other windows"
                )
        return found

    @cached_property
    def trains(self) -> dict[str, dict[str, list[float | None]]]:
        return {
            one.train: {key: [getattr(own, key, None) for own in one.own] for key in _TRAIN}
            for one in self.matched
        }

    @cached_property
    def windows(self) -> list[dict[str, Any]]:
        return [self._window(one, row) for one in self.matched for row in one.rows]

    def cost(self, one: Matched, row: Row, entry: int) -> WindowCost | None:
        own = (self.costs or {}).get((one.train, entry))
        return own[row.index[entry]] if own and entry in row.index else None

    def totals(self) -> dict[str, list[Any]]:
        """Over the trains that are compared. A sum is None if one of its terms is unknown."""
        found: dict[str, list[Any]] = {}
        for k, entry in enumerate(self.entries):
            own = [train for one in self.matched if (train := one.own[k])]
            widths = [width for train in own for width in train.widths]
            figures = {
                "train_count": len(own),
                "energy_kwh": _sum([train.energy_kwh for train in own]),
                "lateness_s": _sum([train.lateness_s for train in own]),
                "window_count": len(widths),
                "median_window_s": round(statistics.median(widths), 2) if widths else None,
                "narrowest_window_s": round(min(widths), 2) if widths else None,
                "verified": entry.result and entry.result.verified,
            }
            for key, value in figures.items():
                found.setdefault(key, []).append(value)
        return found

    def summary(self) -> dict[str, Any]:
        """What `corridor compare --json` prints."""
        return {
            "results": self.names,
            "changes": [asdict(change) for change in self.changes],
            "notes": self.notes,
            **self.totals(),
            "trains": self.trains,
            "windows": self.windows,
            "warnings": self.warnings,
        }

    def to_frame(
        self, what: Literal["windows", "trains", "changes"] = "windows"
    ) -> pandas.DataFrame:
        """A pandas table. Windows and trains have a row for each result."""
        changes = {
            key: [getattr(change, key) for change in self.changes]
            for key in Change.__dataclass_fields__
        }
        tables = {"windows": self._windows, "trains": self._trains, "changes": lambda: changes}
        return frames.frame(what, tables)

    def csv(self) -> str:
        """The table of windows."""
        columns = self._windows()
        return format_table(list(columns), zip(*columns.values(), strict=True))

    def leading(self) -> list[str]:
        """The largest changes as sentences."""
        if len(self.entries) > 1 and not self.changes:
            shared = any(0 in r.index and len(r.index) > 1 for m in self.matched for r in m.rows)
            if not shared:
                return [f"No other result has a window at a place of {self.names[0]}."]
            return ["No window at a common place has moved or changed its width by over 0.5 s."]
        named = len(self.entries) > 2
        return [f"{one.result}: " * named + one.text for one in self.changes[:LEADING]]

    def _window(self, one: Matched, row: Row) -> dict[str, Any]:
        spots, count = one.spots(row), range(len(self.entries))
        place = (one.train, row.name, row.event, round(row.position, 2) + 0.0)
        found: dict[str, Any] = dict(zip(_PLACE, place, strict=True))
        for key in _BOUNDS:
            found[key] = [spot and _finite(getattr(spot.window, key)) for spot in spots]
        found["width_s"] = [spot and round(spot.width, 3) for spot in spots]
        found["reason"] = [spot and spot.window.reason for spot in spots]
        found["absent"] = [row.absent.get(k) for k in count]
        for side in WindowCost._fields if self.costs is not None else ():
            extras = [(cost := self.cost(one, row, k)) and getattr(cost, side) for k in count]
            found[f"{side}_extra_kwh"] = [extra and extra.energy_kwh for extra in extras]
            found[f"{side}_extra_late_s"] = [extra and extra.lateness_s for extra in extras]
        return found

    def _windows(self) -> frames.Columns:
        return self._long(self.windows, _PLACE)

    def _trains(self) -> frames.Columns:
        return self._long([{"train": name, **own} for name, own in self.trains.items()], ("train",))

    def _long(self, rows: Sequence[Mapping[str, Any]], shared: Sequence[str]) -> frames.Columns:
        columns: dict[str, list[Any]] = {}
        for row in rows:
            for k, name in enumerate(self.names):
                own = {key: values[k] for key, values in row.items() if key not in shared}
                for key, value in (
                    {key: row[key] for key in shared} | {"result": name} | own
                ).items():
                    columns.setdefault(key, []).append(value)
        return columns

    def _repr_html_(self) -> str:
        lines = [*self.leading(), *self.notes, *self.warnings]
        return frames.html(repr(self).strip("<>"), self._trains(), lines)

    def __repr__(self) -> str:
        return f"<Side by side: {', '.join(self.names)}; {len(self.matched)} trains>"


def side_by_side(
    entries: Sequence[Entry],
    trains: Sequence[str] = (),
    *,
    costs: bool = False,
    mapper: Mapper | None = None,
    progress: Callable[[str], None] = lambda _: None,
) -> SideBySide:
    """Of some `trains`, or else of all."""
    known = list(dict.fromkeys(train for entry in entries for train in entry.trains))
    check_trains(trains, known)
    matched = [
        match(train, [entry.trains.get(train) for entry in entries])
        for train in known
        if train in trains or not trains
    ]
    if not costs:
        return SideBySide(entries, matched)
    jobs = dict(_pricings(entries, matched))
    progress(f"Working out what {sum(len(job.spots) for job in jobs.values()):,} windows cost")
    found = (mapper or thread_map)(window_costs, jobs.values())
    return SideBySide(entries, matched, dict(zip(jobs, found, strict=True)))


def check_trains(trains: Sequence[str], known: Sequence[str]) -> None:
    for train in trains:
        if train not in known:
            remedy = f"{nearest(train, known)}Name one such as {', '.join(known[:5])}."
            raise InputError(f"there is no train {train!r} to compare", remedy=remedy)


def _pricings(
    entries: Sequence[Entry], matched: Sequence[Matched]
) -> Iterator[tuple[tuple[str, int], Pricing]]:
    for one in matched:
        for k, (entry, own) in enumerate(zip(entries, one.own, strict=True)):
            if own and own.journey and entry.instance:
                yield (one.train, k), Pricing(own.spots, own.journey, entry.instance.settings)


def _sum(values: Sequence[float | None]) -> float | None:
    return None if None in values or not values else round(sum(filter(None, values)), 3)


def _finite(value: float) -> float | None:
    return round(value, 4) if abs(value) < float("inf") else None
