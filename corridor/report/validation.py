"""The page of `corridor validate`."""

from __future__ import annotations

from corridor.report.content import Table
from corridor.report.page import render_page
from corridor.studies.validation.result import Validation
from corridor.studies.validation.sketches import sketches


def validation_page(validation: Validation, name: str, route: str | None = None) -> str:
    """The findings, marked on the time-distance diagram if there is an instance to draw."""
    figures: dict[str, object] = {key.title(): f"{n:,}" for key, n in validation.counts.items()}
    if validation.violation is not None:
        figures["Violation"] = validation.violation_text
    notes = [(", ".join(note.trains), note.section, note.message) for note in validation.notes]
    tables = [Table("Signals sighted at caution", ("Trains", "Section", "What"), notes)] * bool(
        notes
    )
    if validation.instance is None and validation.warnings:
        tables.append(Table("Warnings", ["About the input"], [[w] for w in validation.warnings]))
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
        route=route,
    )
