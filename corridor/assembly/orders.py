"""What ties the trains of a plan together: the order on each section."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from corridor.assembly.faults import TrainTwiceError, ViewsDisagreeError
from corridor.model.journey import Journey
from corridor.model.plan import Occupation, Plan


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


def with_tails(
    found: Mapping[str, Sequence[str]],
    plan: Plan,
    journeys: Mapping[str, Journey],
    added: Mapping[str, int],
) -> dict[str, tuple[str, ...]]:
    """The orders with the first `added` sections of each train, which its plan omits.

    It follows there the trains that it follows in its first listed section, and those others that
    the plan has there before it starts.
    """
    all_orders = {section: list(trains) for section, trains in found.items()}
    for train, count in added.items():
        journey = journeys[train]
        beside = found.get(journey.sections[count].section, ())
        for passage in journey.sections[:count]:
            order = all_orders.setdefault(passage.section, [])
            times = {o.train: o.start for o in reversed(plan.sections.get(passage.section, ()))}
            place = 0
            for k, other in enumerate(order):
                if other in beside and train in beside:
                    first = beside.index(other) < beside.index(train)
                else:
                    since = journeys[other].start_time
                    first = max(times.get(other) or since, since) < journey.start_time
                if other == train:
                    break
                place = k + 1 if first else place
            order.insert(place, train)
    return {section: tuple(trains) for section, trains in all_orders.items()}


def _times(count: int) -> str:
    return {0: "never", 1: "once", 2: "twice"}.get(count, f"{count} times")
