"""What ties the trains of a plan together: the order on each section, and connections."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from corridor.model.assembly.faults import TrainTwiceError, ViewsDisagreeError
from corridor.model.journey import Connection, Journey
from corridor.model.plan import Occupation, Plan
from corridor.model.timetable import Timetable


def disagreements(plan: Plan) -> Iterator[ViewsDisagreeError]:
    """Where one view has an occupation that the other lacks. Times do not bind, so may differ."""
    by_train = [one for own in plan.trains.values() for one in own]
    by_section = [one for own in plan.sections.values() for one in own]
    counts = [Counter((one.train, one.section) for one in view) for view in (by_train, by_section)]
    if counts[0] == counts[1]:
        return
    for (train, section), one in {
        (o.train, o.section): o for o in (*by_section, *by_train)
    }.items():
        first, second = (count[train, section] for count in counts)
        if first != second:
            yield ViewsDisagreeError(
                f"train {train} is on section {section} {_times(first)} in the train view, but "
                f"{_times(second)} in the infrastructure view",
                one.source,
                "Make both views list the same occupations.",
                (train,),
                section,
            )


def check_once(train: str, occupations: Sequence[Occupation]) -> None:
    """Refuse a train that is on a section twice at one time, or twice under one sequence id."""
    if len({one.section for one in occupations}) == len(occupations):
        return
    seen: set[object] = set()
    for one in occupations:
        marks: set[object] = set()
        marks |= set() if one.start is None else {(one.section, one.tracks, one.start)}
        marks |= set() if one.train_sequence is None else {(one.section, one.train_sequence)}
        if marks & seen:
            raise TrainTwiceError(
                f"train {train} is in the plan twice: it occupies section {one.section} again",
                one.source,
                "Remove one of the two, or give it another id.",
                (train, train),
                one.section,
            )
        seen |= marks


def orders(plan: Plan, remaining: Mapping[str, Sequence[int]]) -> dict[str, tuple[str, ...]]:
    """Each section's order, with only those occupations of each train that are `remaining`.

    One that the infrastructure view lacks comes last.
    """
    wanted: dict[tuple[str, str], list[bool]] = {}
    for train, indices in remaining.items():
        kept = set(indices)
        for k, occupation in enumerate(plan.trains[train]):
            wanted.setdefault((occupation.section, train), []).append(k in kept)
    found: dict[str, list[str]] = {}
    for section, occupations in plan.sections.items():
        for occupation in occupations:
            visits = wanted.get((section, occupation.train))
            if visits and visits.pop(0):
                found.setdefault(section, []).append(occupation.train)
    for (section, train), visits in wanted.items():
        if any(visits):
            found.setdefault(section, []).extend([train] * sum(visits))
    return {section: tuple(trains) for section, trains in found.items()}


def connections(
    timetable: Timetable, journeys: Mapping[str, Journey], services: Mapping[str, str]
) -> Iterator[Connection]:
    """The transfers whose arrival and departure are both still to come.

    `services` gives each journey's id in the timetable.
    """
    by_service = {service: journeys[train] for train, service in services.items()}
    for transfer in timetable.transfers:
        feeder, train = by_service.get(transfer.feeder), by_service.get(transfer.train)
        if feeder and train:
            arrivals = [s for s in feeder.stops if s.ocp == transfer.feeder_ocp and s.position > 0]
            departures = [
                s for s in train.stops if s.ocp == transfer.ocp and s.position < train.end
            ]
            if arrivals and departures:
                yield Connection(
                    feeder.id,
                    arrivals[0].position,
                    train.id,
                    departures[0].position,
                    transfer.duration,
                    departures[0].name,
                )


def _times(count: int) -> str:
    return {0: "never", 1: "once", 2: "twice"}.get(count, f"{count} times")
