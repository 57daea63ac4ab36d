"""The page of `corridor validate`."""

from __future__ import annotations

from corridor.checking.validation.result import Assessment
from corridor.checking.validation.sketches import sketches
from corridor.report.content import TextTable
from corridor.report.page import render_page

_ABOUT_PLAN = (
    "A plan gives only times. Paths, speeds and blocking times are those of a run that keeps them; "
    "a train that cannot keep them is drawn as if it could."
)
_ABOUT_ENVELOPES = "Paths, speeds and blocking times are those of the run closest to time_opt."


def validation_page(validation: Assessment, name: str, route: str | None = None) -> str:
    """The findings, marked on the time-distance diagram if there is an instance to draw."""
    figures: dict[str, object] = {key.title(): f"{n:,}" for key, n in validation.counts.items()}
    if validation.violation is not None:
        figures["Violation"] = validation.violation_text
    notes = [(", ".join(note.trains), note.section, note.message) for note in validation.notes]
    tables = [TextTable("Signals sighted at caution", ("Trains", "Section", "What"), notes)] * bool(
        notes
    )
    return render_page(
        validation.instance,
        sketches(validation),
        title=f"Validation of {name}",
        verdict=validation.verdict,
        ok=validation.clean,
        envelopes=validation.envelopes,
        findings=validation.findings,
        figures=figures,
        tables=tables,
        warnings=validation.warnings,
        route=route,
        about_runs=_ABOUT_ENVELOPES if validation.checked == "envelopes" else _ABOUT_PLAN,
    )
