"""What passes from one train to another: passengers, or vehicles that turn, join or split.

Where a train gains or loses a coupled part and no file says more, the other train is the one with
that formation which ends or starts there within an hour. A warning names it.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

from corridor.formats.railml.calls import call_nodes, duration
from corridor.formats.railml.rosters import RosterLink, handovers
from corridor.formats.railml.runs import Runs, TimetableRun, by_part, ends
from corridor.formats.xml import Node
from corridor.model.clock import DAY
from corridor.model.timetable import ConnectionKind, Service, Transfer

_WAITS = ("iswaitingfor", "meet")
_AWAITED = ("isexpectedby", "meet")
_VEHICLES = ("turnaround", "join", "split")
_LONGEST_GUESS = 3600.0
"""Vehicles that no file follows are looked for in trains within this many seconds."""


class TransferReader:
    """Links of vehicles are gathered as turnarounds, and get their kind once all are known."""

    def __init__(self, runs: Runs, services: Mapping[str, Service]) -> None:
        self.runs, self.notes = runs, runs.notes
        self.services = {name: one for name, one in services.items() if one.calls}
        self.names = by_part({name: runs.running[name] for name in self.services})
        for name, parts in runs.aliases.items():
            found = (run for part in parts for run in self.names.get(part, ()))
            self.names.setdefault(name, list(dict.fromkeys(found)))
        for name, service in self.services.items():
            self.names.setdefault(f"number {service.number}", []).append(name)

    def read(self, timetables: Sequence[Node]) -> tuple[Transfer, ...]:
        found = [one for name in self.services for one in self._stated(self.runs.running[name])]
        follow = [RosterLink(*one) for one in self.runs.successions]
        follow += handovers(timetables, self.runs.periods, self.runs.horizon.day, self.notes)
        found += [one for handover in follow for one in self._handed_over(handover)]
        links: dict[tuple[str, str], Transfer] = {}
        for one in sorted(found, key=lambda one: -one.duration):
            if one.kind != "connection":
                links.setdefault((one.feeder, one.train), one)
        vehicles = list(links.values())
        for service in self.services.values():
            vehicles += self._guessed(service, vehicles)
        waits = [one for one in found if one.kind == "connection"]
        return tuple(dict.fromkeys([*waits, *(self._kind(one, vehicles) for one in vehicles)]))

    def _stated(self, run: TimetableRun) -> Iterator[Transfer]:
        for k, stage in enumerate(run.stages):
            day = self.runs.horizon.date(run.days + stage.days)
            for calls in map(call_nodes, stage.parts):
                edges = calls[:1] if k == 0 else [], calls[-1:] if k == len(run.stages) - 1 else []
                for call in calls:
                    place = call.get("ocpRef"), call in edges[0], call in edges[1]
                    for found in self.notes.each(
                        call.all("connections/connection"),
                        lambda node: (
                            list(self._connection(node, run.name, *place))  # noqa: B023
                            if self.runs.periods.holds(node, day)  # noqa: B023
                            else None
                        ),
                    ):
                        yield from found

    def _connection(
        self, node: Node, train: str, ocp: str, first: bool, last: bool
    ) -> Iterator[Transfer]:
        operation, there = node.get("connOperation").lower(), node.get("ocpRef") or ocp
        if node.flag("nonConnection") or operation == "none":
            return
        number = node.first("externalReference/trainNumber")
        ref = node.get("trainRef") or node.get("trainPartRef")
        ref = ref or (f"number {number.get('trainNumber')}" if number else "")
        other = self._nearest(ref, there, self._time(train, ocp))
        if operation not in (*_WAITS, *_AWAITED, *_VEHICLES) or other is None:
            why = (
                f"is with a train that {self.runs.not_running.get(ref, 'is not in the timetable')}"
            )
            why = "names no wait" if other else why
            self.notes.assumed.append(f"{node.source}: the connection {why} and is not kept")
            return
        if other == train:
            return
        seconds = duration(node, "minConnTime")
        longest = duration(node, "maxConnTime") if node.get("maxConnTime") else None
        waits = Transfer(other, there, train, ocp, seconds, node.source, longest=longest)
        awaited = Transfer(train, ocp, other, there, seconds, node.source, longest=longest)
        if operation in _VEHICLES:
            feeds = last or (not first and self.services[other].calls[-1].ocp != there)
            if not (first or last) and operation != "turnaround":
                feeds = operation == "split"
            elif last and operation == "split" and self.services[other].calls[0].ocp != there:
                feeds = False
            yield replace(awaited if feeds else waits, kind="turnaround", longest=None)
        yield from [waits] if operation in _WAITS else []
        yield from [awaited] if operation in _AWAITED else []

    def _handed_over(self, handover: RosterLink) -> Iterator[Transfer]:
        parts, source = self.runs.parts, handover.node.source
        for feeder in self.names.get(handover.before, ()) if handover.after in parts else ():
            if handover.before not in parts:
                continue
            ocp, there = ends(parts[handover.before])[1], ends(parts[handover.after])[0]
            arrival = self._time(feeder, ocp, arriving=True)
            train = self._nearest(handover.after, there, arrival)
            if train is None or train == feeder:
                continue
            if self._time(train, there) < arrival:
                self.notes.assumed.append(
                    f"{source}: the vehicles of train {feeder} go on as train {train} on a later "
                    "day; until then they are taken to hold no track"
                )
                continue
            stays = handover.stays and ocp == there
            if not stays:
                self.notes.assumed.append(
                    f"{source}: the vehicles of train {feeder} are moved before they go on as "
                    f"train {train}; it waits for them, but the move is not planned"
                )
            kind: ConnectionKind = "turnaround" if stays else "connection"
            yield Transfer(feeder, ocp, train, there, handover.seconds, source, kind)

    def _guessed(self, service: Service, known: Sequence[Transfer]) -> list[Transfer]:
        """A part that is coupled on comes from a train that ends there with its formation, and
        one that is taken off goes on as a train that starts there."""
        found: list[Transfer] = []
        make_ups = [(0, service.formations), *((c.call, c.formations) for c in service.changes)]
        for (_, before), (index, after) in pairwise(make_ups):
            call, joins = service.calls[index], len(after) > len(before)
            here = (service.id, call.ocp)
            if len(before) == len(after) or any(
                here == ((one.train, one.ocp) if joins else (one.feeder, one.feeder_ocp))
                for one in known
            ):
                continue
            more, fewer = (after, before) if joins else (before, after)
            taken = {one.feeder if joins else one.train for one in (*known, *found)}
            other = self._partner(service, index, Counter(more) - Counter(fewer), joins, taken)
            what = "joins" if joins else "splits from"
            self.notes.assumed.append(
                f"{call.source}: no file says which train {what} train {service.id} at {call.ocp}; "
                + (f"by its formation and time it is {other}" if other else "none is taken to")
            )
            if other:
                feeder, train = (other, service.id) if joins else (service.id, other)
                found.append(
                    Transfer(feeder, call.ocp, train, call.ocp, 0.0, call.source, "turnaround")
                )
        return found

    def _partner(
        self, service: Service, index: int, units: Counter[str], joins: bool, taken: set[str]
    ) -> str | None:
        ocp, gaps = service.calls[index].ocp, {}
        now = self._time(service.id, ocp, arriving=not joins)
        for name, other in self.services.items():
            call = other.calls[-1 if joins else 0]
            own = other.changes[-1].formations if joins and other.changes else other.formations
            if call.ocp == ocp and call.stops and name not in (*taken, service.id):
                then = self._time(name, ocp, arriving=joins)
                gap = now - then if joins else then - now
                if 0 <= gap <= _LONGEST_GUESS and Counter(own) == units:
                    gaps[name] = gap
        return min(gaps, key=gaps.__getitem__, default=None)

    def _kind(self, link: Transfer, links: Sequence[Transfer]) -> Transfer:
        """Of several trains that leave with a feeder's vehicles, the last takes all that are
        left. Of several that bring a train's vehicles, the first is the one that others join."""
        sharing = [
            one for one in links if (one.feeder, one.feeder_ocp) == (link.feeder, link.feeder_ocp)
        ]
        bringing = [one for one in links if (one.train, one.ocp) == (link.train, link.ocp)]
        last = max(sharing, key=lambda one: self._time(one.train, one.ocp))
        first = min(bringing, key=lambda one: self._time(one.feeder, one.feeder_ocp, True))
        gives_all = link is last and self.services[link.feeder].calls[-1].ocp == link.feeder_ocp
        is_new = link is first and self.services[link.train].calls[0].ocp == link.ocp
        if gives_all or is_new:
            return replace(
                link, kind="split" if not gives_all else "turnaround" if is_new else "join"
            )
        self.notes.assumed.append(
            f"{link.source}: vehicles pass from train {link.feeder} to train {link.train} while "
            "both go on; the second waits for them, but the shunting is not planned"
        )
        return replace(link, kind="connection")

    def _nearest(self, ref: str, ocp: str, time: float) -> str | None:
        """Of the runs of a train or part, that which is at an operational point nearest in time."""
        names = self.names.get(ref, [])
        there = [n for n in names if any(call.ocp == ocp for call in self.services[n].calls)]
        return min(there or names, key=lambda n: abs(self._time(n, ocp) - time), default=None)

    def _time(self, train: str, ocp: str, arriving: bool = False) -> float:
        """Seconds of the horizon's day at the last arrival there, or at the first departure."""
        run, calls = self.runs.running[train], self.services[train].calls
        times = [
            time
            for call in [call for call in calls if call.ocp == ocp] or calls
            for time in ((call.departure, call.arrival) if arriving else (call.departure,))
            if time is not None
        ] or [call.arrival for call in calls if call.arrival is not None][-1:]
        return (times[-1 if arriving else 0] if times else 0.0) + (
            0 if run.shifted else run.days * DAY
        )
