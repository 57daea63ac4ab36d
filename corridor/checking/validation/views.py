"""The checks that need nothing but the plan."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import pairwise

from corridor.checking.validation.findings import Finding, Kind, Wait, joined
from corridor.checking.validation.rings import Precedence, deadlocks, rings
from corridor.model.clock import Clock
from corridor.model.plan import Occupation, Plan
from corridor.model.tolerances import SAME_TIME

Visit = tuple[str, str, int]
"""Train, section, and how often the train has been there before."""


def visits(view: Mapping[str, tuple[Occupation, ...]]) -> dict[Visit, tuple[int, Occupation]]:
    """Each occupation of a view with its place in its own list, under a key common to both."""
    found = {}
    for own in view.values():
        seen: Counter[tuple[str, str]] = Counter()
        for index, occupation in enumerate(own):
            key = occupation.train, occupation.section
            found[*key, seen[key]] = index, occupation
            seen[key] += 1
    return found


def check_views(plan: Plan) -> list[Finding]:
    """What is wrong with the file's own book-keeping."""
    by_train, by_section = visits(plan.trains), visits(plan.sections)
    found = list(_disagreements(by_train, by_section, plan.clock))
    backwards = {
        (visit, o.start, o.end): _end_before_start(o, plan.clock)
        for view in (by_section, by_train)
        for visit, (_, o) in view.items()
        if o.start is not None and o.end is not None and o.end < o.start
    }
    return [*found, *backwards.values(), *_twice(plan), *_same_numbers(plan)]


def check_sequence(occupations: Iterable[Occupation], clock: Clock) -> Iterator[Finding]:
    """What no train can do, on whatever track: go back in time, or be on no section."""
    for a, b in pairwise(occupations):
        if b.start is not None and a.start is not None and b.start < a.start:
            seconds = a.start - b.start
            message = f"enters {b.section} {seconds:g} s before {a.section}, which comes first"
            yield _finding(Kind.TOO_FAST, b, f"train {b.train} {message}", seconds)
        elif b.start is not None and a.end is not None and (a.start or 0.0) <= a.end < b.start:
            message = (
                f"train {b.train} is on no section for {b.start - a.end:g} s: it has cleared "
                f"{a.section} at {clock.display(a.end)} and enters {b.section} only at "
                f"{clock.display(b.start)}. A section is missing, or one of these times is wrong"
            )
            yield _finding(Kind.BROKEN_ROUTE, b, message, b.start - a.end)


def check_orders(plan: Plan, trains: Iterable[str] | None = None) -> list[Finding]:
    """Two trains on one section at once, and rings of orders; only those with one of `trains`.

    Every train is taken as a point that can wait at any border, which is the most it could do.
    """
    wanted = set(plan.trains if trains is None else trains)
    by_train = visits(plan.trains)
    orders: dict[str, list[tuple[int, Occupation]]] = defaultdict(list)
    for visit in visits(plan.sections):
        if visit in by_train:
            orders[visit[1]].append(by_train[visit])
    waits, overlaps = [], []
    for order in orders.values():
        for (i, a), (k, b) in pairwise(order):
            if a.train != b.train:
                after = plan.trains[a.train][i + 1 : i + 2]
                wait = Wait(b.train, b.section, a.train, b.source)
                waits.append(Precedence(wait, k, i + len(after) + 0.5))
                if found := _together(a, after, b, plan.clock):
                    overlaps.append((k, found))
    findings = [*deadlocks(rings(waits)), *joined(overlaps)]
    return [finding for finding in findings if wanted.intersection(finding.trains)]


def _finding(kind: Kind, at: Occupation, message: str, seconds: float | None = None) -> Finding:
    return Finding(kind, (at.train,), at.section, message, seconds, at.source, at.start)


def _line(occupation: Occupation) -> str:
    source = occupation.source
    return f" (line {source.line})" if source and source.line else ""


def _together(
    leader: Occupation, after: tuple[Occupation, ...], follower: Occupation, clock: Clock
) -> Finding | None:
    known = [leader.start, leader.end, *(occupation.start for occupation in after)]
    stated = leader.end is not None and leader.end >= (leader.start or 0.0)
    left = leader.end if stated else max((t for t in known if t is not None), default=None)
    if left is None or follower.start is None:
        return None
    if follower.start >= left and follower.start != leader.start:
        return None
    seconds = left - follower.start
    message = (
        f"{follower.train} enters {follower.section} at {clock.display(follower.start)}, "
        f"{seconds:g} s before {leader.train}, which is ahead of it in the order, has left it"
    )
    found = _finding(Kind.OVERLAP, follower, message + _line(leader), seconds)
    return replace(found, trains=(leader.train, follower.train))


def _end_before_start(at: Occupation, clock: Clock) -> Finding:
    start, end = at.start or 0.0, at.end or 0.0
    message = (
        f"the occupation of {at.section} by {at.train} ends at {clock.display(end)}, "
        f"{start - end:g} s before it starts at {clock.display(start)}"
    )
    return _finding(Kind.END_BEFORE_START, at, message, start - end)


def _disagreements(
    by_train: Mapping[Visit, tuple[int, Occupation]],
    by_section: Mapping[Visit, tuple[int, Occupation]],
    clock: Clock,
) -> Iterator[Finding]:
    """Where a train's occupations all differ in the same way, the later ones are knock-ons."""
    seen: set[tuple[str, object]] = set()
    for visit in {**by_train, **by_section}:
        if visit in by_train and visit in by_section:
            own, at = by_train[visit][1], by_section[visit][1]
            differences, seconds = _differences(own, at, clock)
            if not differences:
                continue
            message = (
                f"for {at.train} on {at.section}, the infrastructure view differs from the train "
                f"view{_line(own)}: {'; '.join(differences)}"
            )
            way: object = seconds or differences[0]
        else:
            at, seconds = (by_train.get(visit) or by_section[visit])[1], None
            way = ("train", "infrastructure") if visit in by_train else ("infrastructure", "train")
            message = "{} occupies {} in the {} view, but not in the {} view".format(
                at.train, at.section, *way
            )
        found = _finding(Kind.VIEWS_DISAGREE, at, message, seconds)
        yield replace(found, knock_on=(at.train, way) in seen)
        seen.add((at.train, way))


def _differences(own: Occupation, at: Occupation, clock: Clock) -> tuple[list[str], float | None]:
    """What one view leaves out is no disagreement."""
    found, seconds = [], []
    for name, a, b in (("start", at.start, own.start), ("end", at.end, own.end)):
        if a is not None and b is not None and abs(a - b) > SAME_TIME:
            found.append(f"{name} {clock.display(a)} against {clock.display(b)} ({a - b:+g} s)")
            seconds.append(abs(a - b))
    for name, mine, other in (
        ("tracks", _tracks(at), _tracks(own)),
        ("route", at.route or None, own.route or None),
        ("trainSequenceID", at.train_sequence, own.train_sequence),
        ("trackSequenceID", at.section_sequence, own.section_sequence),
    ):
        if mine is not None and other is not None and mine != other:
            found.append(f"{name} {mine} against {other}")
    return found, max(seconds, default=None)


def _tracks(occupation: Occupation) -> str | None:
    return ", ".join(f"{track} {'up' if up else 'down'}" for track, up in occupation.tracks) or None


def _twice(plan: Plan) -> Iterator[Finding]:
    """A train on a section that it has not yet left. Coming back over it after changing ends,
    which passes the sections in reverse, is no fault."""
    for own in plan.trains.values():
        last: dict[str, int] = {}
        repeated = False
        for k, b in enumerate(own):
            i, last[b.section] = last.get(b.section), k
            if i is None or (a := own[i]).start is None or b.start is None:
                continue
            turned = a.tracks != b.tracks or (
                k - i > 1 and own[i + 1].section == own[k - 1].section
            )
            seconds = min(a.end or a.start, b.end or b.start) - max(a.start, b.start)
            if (a.start == b.start and a.tracks == b.tracks) or (seconds > 0 and not turned):
                message = (
                    f"train {b.train} is on {b.section} twice at the same time, here and "
                    f"before{_line(a)}. Two trains need two ids"
                )
                found = _finding(Kind.OVERLAP, b, message, max(seconds, 0.0))
                yield replace(found, knock_on=repeated)
                repeated = True


def _same_numbers(plan: Plan) -> Iterator[Finding]:
    for view, name, field in (
        (plan.trains, "trainSequenceID", "train_sequence"),
        (plan.sections, "trackSequenceID", "section_sequence"),
    ):
        for owner, own in view.items():
            for a, b in pairwise(own):
                number = getattr(b, field)
                same = (a.train, a.section) == (b.train, b.section)
                if number is not None and number == getattr(a, field) and not same:
                    message = (
                        f"{owner} has the {name} {number} twice, so the order of {a.train} on "
                        f"{a.section}{_line(a)} and {b.train} on {b.section} is open"
                    )
                    found = _finding(Kind.DUPLICATE, b, message)
                    yield replace(found, trains=tuple(dict.fromkeys((a.train, b.train))))
