"""What `corridor.compare` gives for an instance."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from corridor.pipeline import frames
from corridor.studies.compare import figures
from corridor.studies.compare.comparison import STRATEGIES, Comparison
from corridor.studies.side_by_side.entries import entry_of
from corridor.studies.side_by_side.view import SideBySide, side_by_side

if TYPE_CHECKING:
    import pandas

_SHOWN = ("energy_kwh", "lateness_s", "cost", "signal_stops", "median_window_s", "verified")


@dataclass(frozen=True, eq=False, repr=False)
class Compared(Comparison):
    """The studies of an instance: `summary()` and `to_frame(study)` give their rows."""

    side_by_side: Mapping[str, SideBySide]
    """By study, the windows of its rows that have a solution."""

    @classmethod
    def of(
        cls, found: Comparison, trains: Sequence[str] = (), *, costs: bool = False, **options: Any
    ) -> Compared:
        """The one result among the ways to drive is shown only for its costs, if no other is."""
        views = {}
        for study, rows in found.studies.items():
            if study == STRATEGIES and not (costs and len(found.studies) == 1):
                continue
            entries = [
                entry_of(name, one.result, found.instances.get((study, name)))
                for name, one in rows.items()
                if one.result
            ]
            own = [train for train in trains if any(train in one.trains for one in entries)]
            if (len(entries) > 1 or (entries and costs)) and (own or not trains):
                views[study] = side_by_side(entries, own, costs=costs, **options)
        return cls(found.instance, found.studies, views, instances=found.instances)

    @property
    def verified(self) -> bool:
        """Whether the instance as given has verified envelopes."""
        return bool(self.envelopes.result and self.envelopes.result.verified)

    @property
    def strategies(self) -> dict[str, figures.Row]:
        """The figures of each way to drive."""
        rows: dict[str, figures.Row] = figures.summary(self)[STRATEGIES]
        return rows

    def summary(self) -> dict[str, Any]:
        """What `corridor compare --json` prints."""
        views = {study: view.summary() for study, view in self.side_by_side.items()}
        return figures.summary(self) | ({"side_by_side": views} if views else {})

    def to_frame(self, what: str = STRATEGIES) -> pandas.DataFrame:
        """A pandas table of the rows of one study."""
        rows = figures.summary(self)

        def columns() -> frames.Columns:
            own = rows[what]
            keys = next(iter(own.values()))
            return {"name": list(own), **{key: [row[key] for row in own.values()] for key in keys}}

        return frames.frame(what, dict.fromkeys(self.studies, columns))

    def _repr_html_(self) -> str:
        shown = figures.summary(self)
        rows = [(s, name, row) for s in self.studies for name, row in shown[s].items()]
        columns = {"study": [row[0] for row in rows], "name": [row[1] for row in rows]}
        columns |= {key: ["" if r[key] is None else r[key] for *_, r in rows] for key in _SHOWN}
        notes = [f"{name}: {note}" for _, name, row in rows for note in row["notes"]]
        return frames.html(repr(self).strip("<>"), columns, notes)

    def __repr__(self) -> str:
        return f"<Compared: {', '.join(self.studies)}>"
