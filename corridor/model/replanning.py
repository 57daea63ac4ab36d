"""A plan with one train moved, left out or put in. Both views change alike."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

from corridor.model.plan import Occupation, Plan


def shifted(plan: Plan, train: str, seconds: float, start: float | None = None) -> Plan:
    """A train's times are so much later, and its first is `start` if that is given."""

    def later(one: Occupation) -> Occupation:
        if one.train != train:
            return one
        begin, end = (None if time is None else time + seconds for time in (one.start, one.end))
        return replace(one, start=begin, end=end)

    own = [later(one) for one in plan.trains[train]]
    sections = {name: [later(one) for one in order] for name, order in plan.sections.items()}
    if start is not None and own:
        for view in (own, sections.get(own[0].section, [])):
            for k in [k for k, one in enumerate(view) if one.train == train][:1]:
                view[k] = replace(view[k], start=start)
    return replace(
        plan,
        trains={**plan.trains, train: tuple(own)},
        sections={name: tuple(order) for name, order in sections.items()},
    )


def without(plan: Plan, trains: Collection[str]) -> Plan:
    """The other trains keep their order."""
    kept = {
        name: tuple(one for one in order if one.train not in trains)
        for name, order in plan.sections.items()
    }
    return replace(
        plan,
        trains={name: own for name, own in plan.trains.items() if name not in trains},
        sections={name: order for name, order in kept.items() if order},
    )


def with_train(plan: Plan, route: tuple[Occupation, ...], places: Sequence[int]) -> Plan:
    """Each occupation of a further train comes after so many of the others on its section."""
    sections: dict[str, Sequence[Occupation]] = dict(plan.sections)
    for one, place in reversed(list(zip(route, places, strict=True))):
        order = sections.get(one.section, ())
        sections[one.section] = (*order[:place], one, *order[place:])
    numbered: Mapping[str, tuple[Occupation, ...]] = {
        one.section: tuple(
            replace(other, section_sequence=k) for k, other in enumerate(sections[one.section])
        )
        for one in route
    }
    return replace(
        plan, trains={**plan.trains, route[0].train: route}, sections={**plan.sections, **numbered}
    )
