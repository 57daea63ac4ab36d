"""The page of a solve."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING

from corridor.assembly.slow_zones import as_solved
from corridor.model.errors import InputError
from corridor.model.instance import Instance
from corridor.model.tolerances import FOREIGN_TIME, TRACK_END
from corridor.report.content import HasTotals, Remark, Totals
from corridor.report.page import render_page

if TYPE_CHECKING:
    from corridor.pipeline.result import Result


def solution_page(
    instance: Instance,
    result: Result,
    route: str | None = None,
    baselines: Mapping[str, HasTotals] | None = None,
    reference: str | None = None,
) -> str:
    """Savings are quoted against the baseline `reference`, by default the last."""
    check_belongs(instance, result)
    instance = as_solved(instance, result.envelopes)
    figures = result.figures
    by_train = {
        train: Totals(own.energy_kwh, own.lateness_s, own.operational_stops)
        for train, own in figures.trains.items()
    }
    stops = sum(own.signal_stops for own in by_train.values())
    notes = list(figures.notes)
    if baselines is not None and reference and reference not in baselines:
        notes.append(f"no saving is quoted: the baseline {reference} gave no result")
    return render_page(
        instance,
        result.trajectories,
        title=f"Envelopes for {instance.name}" if instance.name else "Envelopes",
        verdict=_verdict(result),
        ok=result.verified,
        envelopes=result.envelopes,
        findings=[_problem(text, instance) for text in result.problems],
        outcome=Totals(result.energy_kwh, result.lateness_s, stops, by_train),
        driving="envelopes",
        baselines={name: Totals.of(costs) for name, costs in (baselines or {}).items()},
        reference=reference or next(reversed(list(baselines or ())), None),
        notes=notes,
        route=route,
    )


def check_belongs(instance: Instance, result: Result) -> None:
    """Refuse a result that cannot have been solved from the instance."""
    remedy = "Name the folder and the plan that it was solved from, or solve again."
    for train in sorted(instance.journeys.keys() ^ result.trajectories.keys()):
        lacking = "result" if train in instance.journeys else "instance"
        cause = f"the result is of another instance: the {lacking} has no train {train}"
        raise InputError(cause, remedy=remedy)
    for train, journey in instance.journeys.items():
        run = result.trajectories[train]
        cause = f"the result is of another instance: in it, train {train} "
        if abs(run.position[-1] - journey.end) > TRACK_END:
            cause += f"runs {run.position[-1]:.0f} m, not {journey.end:.0f} m"
            raise InputError(cause, remedy=remedy)
        if run.time[0] < journey.start_time - FOREIGN_TIME:
            cause += f"sets out {journey.start_time - run.time[0]:.0f} s before it can"
            raise InputError(cause, remedy=remedy)


def check_train(result: Result, train: str) -> None:
    if train not in result.trajectories:
        known = ", ".join(list(result.trajectories)[:5])
        raise InputError(f"the result has no train {train!r}", remedy=f"Name one such as {known}.")


def _verdict(result: Result) -> str:
    if not result.verified:
        return "Not verified. Do not give these envelopes to drivers; see the findings."
    runs = result.figures.random_runs
    also = f", also in {runs:,} runs with random drivers" if runs else ""
    return f"Verified: no conflict, no unplanned stop, every train inside its windows{also}."


def _problem(text: str, instance: Instance) -> Remark:
    """A problem is a sentence; the trains and the section that it names place it on a diagram."""
    words = [word.strip(",.:;()") for word in text.split()]
    trains = tuple(dict.fromkeys(word for word in words if word in instance.journeys))
    return Remark(
        "unverified", trains, next((w for w in words if w in instance.orders), None), text
    )
