"""Connections between the trains of a plan, and the vehicles that pass from one to another."""

from __future__ import annotations

from collections.abc import Container, Iterator, Mapping
from dataclasses import replace

from corridor.assembly.calls import on_clock
from corridor.assembly.journeys import Laid
from corridor.model.journey import Connection, Journey
from corridor.model.plan import Plan, TrainState
from corridor.model.timetable import Service, Timetable, Transfer


def successors(timetable: Timetable) -> dict[str, Transfer]:
    """By id, for each train whose vehicles go on from its last stop, the transfer to the train
    that takes them. Where they are divided, it is that to the last to leave."""

    def departure(transfer: Transfer) -> float:
        calls = timetable.services[transfer.train].calls
        return next((c.departure or 0.0 for c in calls if c.ocp == transfer.ocp), 0.0)

    return {
        transfer.feeder: transfer
        for transfer in sorted(_of_vehicles(timetable), key=departure)
        if timetable.services[transfer.feeder].calls[-1].ocp == transfer.feeder_ocp
    }


def predecessors(timetable: Timetable) -> dict[str, list[Transfer]]:
    """By id, for each train that earlier ones form at its first stop, the transfers from those."""
    found: dict[str, list[Transfer]] = {}
    for transfer in _of_vehicles(timetable):
        if timetable.services[transfer.train].calls[0].ocp == transfer.ocp:
            found.setdefault(transfer.train, []).append(transfer)
    return found


def _of_vehicles(timetable: Timetable) -> list[Transfer]:
    services = timetable.services
    return [
        transfer
        for transfer in timetable.transfers
        if transfer.kind != "connection"
        and all(t in services and services[t].calls for t in (transfer.feeder, transfer.train))
    ]


class Transfers:
    """`laid` is by the plan's names. `names`, `states` and `arrived` are by the timetable's ids;
    `arrived` has the trains that are reported at their last stop."""

    def __init__(
        self,
        timetable: Timetable,
        plan: Plan,
        laid: Mapping[str, Laid],
        names: Mapping[str, str],
        states: Mapping[str, TrainState],
        arrived: Container[str],
    ) -> None:
        self._timetable, self._plan, self._names = timetable, plan, names
        self._states, self._arrived, self._all = states, arrived, laid
        self._laid = {name: laid[train] for name, train in names.items() if train in laid}
        self._successors = successors(timetable)

    def journeys(self, warnings: list[str]) -> dict[str, Journey]:
        """The journeys with what each forms, and with the start of those that are formed."""
        found = {train: laid.journey for train, laid in self._all.items()}
        for name, transfer in self._successors.items():
            laid = self._laid.get(name)
            if laid and self._arrival(transfer) is not None and not self._has_left(transfer):
                later = self._names.get(transfer.train, transfer.train)
                found[laid.journey.id] = replace(laid.journey, forms=later)
        for name, transfers in predecessors(self._timetable).items():
            laid = self._laid.get(name)
            if laid and laid.journey.start == "first stop":
                journey = replace(found[laid.journey.id], start="on the line")
                for transfer in transfers:
                    journey = self._formed(journey, transfer)
                found[journey.id] = journey
        for transfer in _of_vehicles(self._timetable):
            if self._arrival(transfer) is not None and self._has_left(transfer):
                warnings.append(
                    f"{transfer.source}: train {transfer.train} takes vehicles from "
                    f"{transfer.feeder}, but has left before that arrives; it is taken to run "
                    "with others"
                )
            elif self._departure(transfer) is not None and self._never_comes(transfer):
                warnings.append(
                    f"{transfer.source}: train {transfer.train} takes vehicles from "
                    f"{transfer.feeder}, which the plan does not bring there; it does not wait "
                    "for them"
                )
        return found

    def heirs(self) -> dict[str, str]:
        """By id, for each train whose vehicles wait for a later one, the plan's name for that."""
        return {
            name: self._names.get(transfer.train, transfer.train)
            for name, transfer in self._successors.items()
            if not self._has_left(transfer)
        }

    def connections(self) -> Iterator[Connection]:
        """The transfers whose arrival and departure are both still to come, and those of vehicles
        between two trains that start on one section."""
        for transfer in self._timetable.transfers:
            feeder, train = self._laid.get(transfer.feeder), self._laid.get(transfer.train)
            if not (feeder and train):
                continue
            arrival, departure = self._arrival(transfer), self._departure(transfer)
            if transfer.kind != "connection" and arrival is None and _together(feeder, train):
                arrival, departure = 0.0, 0.0
            if arrival is None or departure is None:
                continue
            stop = next((s for s in train.journey.stops if s.position == departure), None)
            due = next((s.arrival for s in feeder.journey.stops if s.position == arrival), None)
            due = stop.departure if due is None and stop else due
            longest = transfer.longest if transfer.kind == "connection" else None
            yield Connection(
                feeder.journey.id,
                arrival,
                train.journey.id,
                departure,
                transfer.duration,
                stop.name if stop else "",
                transfer.kind,
                None if due is None or longest is None else due + longest,
            )

    def _stands(self, name: str, ocp: str) -> list[float]:
        laid = self._laid.get(name)
        if laid is None:
            return []
        calls = self._timetable.services[name].calls
        return sorted(at for index, at in laid.stands.items() if calls[index].ocp == ocp)

    def _arrival(self, transfer: Transfer) -> float | None:
        """Where the feeder has yet to arrive. Vehicles that all go on do so at its last visit."""
        ahead = [at for at in self._stands(transfer.feeder, transfer.feeder_ocp) if at > 0]
        ends = transfer.kind in ("turnaround", "join")
        return ahead[-1 if ends else 0] if ahead else None

    def _departure(self, transfer: Transfer) -> float | None:
        stands = self._stands(transfer.train, transfer.ocp)
        return next((at for at in stands if at < self._laid[transfer.train].journey.end), None)

    def _has_left(self, transfer: Transfer) -> bool:
        """Whether the later train is past the place where it takes the vehicles."""
        laid = self._laid.get(transfer.train)
        if laid is None:
            return transfer.train in self._states
        calls = self._timetable.services[transfer.train].calls
        to_come = any(call.ocp == transfer.ocp for call in calls[laid.next_call : -1])
        return self._departure(transfer) is None and not to_come

    def _never_comes(self, transfer: Transfer) -> bool:
        """Whether the feeder is known to be elsewhere, and the plan does not take it there."""
        laid = self._laid.get(transfer.feeder)
        if laid is None:
            return transfer.feeder in self._states and transfer.feeder not in self._arrived
        calls = self._timetable.services[transfer.feeder].calls[laid.next_call :]
        to_come = any(call.ocp == transfer.feeder_ocp for call in calls)
        return to_come and self._arrival(transfer) is None

    def _formed(self, journey: Journey, transfer: Transfer) -> Journey:
        """A train whose vehicles are there already holds their track since they came, and leaves
        no sooner than the least time of the transfer after that."""
        if self._arrival(transfer) is not None or self._never_comes(transfer):
            return journey
        feeder = self._timetable.services[transfer.feeder]
        report, own = self._states.get(feeder.id), self._states.get(transfer.train)
        came = self._came(feeder, transfer.feeder_ocp, journey.start_time)
        if report:
            came = report.time if came is None else min(came, report.time)
            since = report.time
        elif own or came is None:
            return journey
        else:
            since = came
        first = journey.stops[0]
        earliest = [came + transfer.duration, *([own.time] if own else [])]
        earliest += [journey.start_time if first.departure is None else first.departure]
        stops = (replace(first, departure=max(earliest)), *journey.stops[1:])
        return replace(journey, start_time=min(journey.start_time, since), stops=stops)

    def _came(self, feeder: Service, ocp: str, near: float) -> float | None:
        """When a train that is no longer on its way arrived, by its timetable and its plan."""
        calls = on_clock(feeder.calls, self._plan.clock, near)
        times = [call.arrival for call in calls if call.ocp == ocp][-1:]
        if feeder.id in self._arrived:
            times += [
                one.start for one in self._plan.trains.get(self._names.get(feeder.id, ""), ())
            ]
        return max((time for time in times if time is not None), default=None)


def _together(one: Laid, other: Laid) -> bool:
    """Whether two trains start on a common section."""
    first, second = ({p.section for p in k.journey.sections if p.entry < 0} for k in (one, other))
    return not first.isdisjoint(second)
