"""The outcome of a validation."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from corridor.checking.validation.findings import Finding
from corridor.model.envelope import Envelope
from corridor.model.instance import Instance
from corridor.model.plan import Plan


@dataclass(frozen=True, eq=False, repr=False)
class Assessment:
    """What is wrong with a plan, or with a file of envelopes."""

    checked: Literal["plan", "plan alone", "envelopes"]
    """A plan alone is checked without infrastructure, trains and timetable."""
    findings: tuple[Finding, ...]
    """Causes first, then their knock-on findings."""
    counts: Mapping[str, int]
    violation: float | None = None
    """Jaekel's measure [s²], zero for a drivable plan. None for a plan alone, for envelopes, and
    where a train could not be laid on its route."""
    notes: tuple[Finding, ...] = ()
    """What hinders a train but breaks no rule: distant signals sighted at caution."""
    warnings: tuple[str, ...] = ()
    instance: Instance | None = None
    """The trains that could be laid on their routes."""
    plan: Plan | None = None
    envelopes: Mapping[str, Envelope] = field(default_factory=dict)
    """Those checked, each window at the position that it was taken to mean."""

    @property
    def clean(self) -> bool:
        return not self.findings

    @property
    def verdict(self) -> str:
        """The outcome in one sentence."""
        counts = ", ".join(
            f"{n:,} {name.removesuffix('s' * (n == 1))}" for name, n in self.counts.items()
        )
        if self.clean:
            limit = " in the checks that need no infrastructure" * (self.checked == "plan alone")
            return f"No findings{limit} ({counts})."
        total, knock_on = len(self.findings), sum(finding.knock_on for finding in self.findings)
        of_them = f", {knock_on} of them knock-on" if knock_on else ""
        return f"{total:,} finding{'s' * (total > 1)}{of_them} ({counts})."

    @property
    def violation_text(self) -> str:
        value = self.violation or 0.0
        return f"{value:,.0f} s²" if value >= 100 else f"{value:.3g} s²"

    def summary(self) -> dict[str, Any]:
        """What `corridor validate --json` prints."""
        return {
            "checked": self.checked,
            "clean": self.clean,
            **self.counts,
            "violation": None if self.violation is None else round(self.violation, 6),
            "findings": [finding.as_dict() for finding in self.findings],
            "notes": [note.as_dict() for note in self.notes],
            "warnings": list(self.warnings),
        }

    def __repr__(self) -> str:
        return f"<Validation: {self.verdict}>"
