"""The outcome of a validation."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Literal

from corridor.checking.validation.findings import Finding
from corridor.model.envelope import Envelope
from corridor.model.errors import InputError, NoSolutionError
from corridor.model.instance import Instance
from corridor.model.plan import Plan

if TYPE_CHECKING:
    from corridor.checking.validation.nearest import NearestPlan


@dataclass(frozen=True, eq=False, repr=False)
class Validation:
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

    def nearest_plan(self) -> NearestPlan:
        """The drivable plan nearest to the one checked. Raises NoSolutionError if there is none."""
        from corridor.checking.validation.nearest import nearest_plan

        if self.instance is None or self.plan is None:
            raise InputError(
                "the nearest plan needs an instance and its plan",
                remedy="Validate an instance folder, without envelopes.",
            )
        if self.violation is None:
            raise NoSolutionError(
                "there is no nearest plan while a train cannot run its route",
                self.plan.source,
                "Mend those findings first.",
            )
        return nearest_plan(self.instance, self.plan)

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
