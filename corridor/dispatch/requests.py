"""From a train of the timetable, and its state if known, to its request for a path."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache, partial

from corridor.assembly import Assembler, edges
from corridor.assembly.calls import on_clock
from corridor.assembly.makeup import MakeUp
from corridor.assembly.topology import end_of, start_of
from corridor.dispatch.block import Block, quickest
from corridor.dispatch.choices import Choices, Chooser
from corridor.dispatch.duty import Duty, Stand, Traction
from corridor.dispatch.moves import REVERSAL, Leeway, Mover
from corridor.dispatch.slots import PathRequest
from corridor.dispatch.starts import Starts
from corridor.dispatch.ways import turned
from corridor.dispatch.wrong_line import wrong_tracks
from corridor.model.clock import Clock
from corridor.model.errors import InputError, NoSolutionError
from corridor.model.journey import Journey
from corridor.model.network import Route
from corridor.model.plan import Occupation, Plan, TrainState
from corridor.model.timetable import Call, Service

_EDGE_NEAR = 15_000.0
"""No more [m] than this is added to a route to reach an edge that the timetable does not name."""
_LONGEST_APPROACH = 7200.0
"""How long [s] a train may run from its edge to its first call."""
_LONGEST_DETOUR = 1.1
"""How many times as long a route may get by keeping off the wrong line."""


class Requests:
    """Makes requests, and notes in `warnings` what it assumes. With `keep_line`, trains use the
    wrong line only where their timetable names it or leaves no other way."""

    def __init__(self, assembler: Assembler, clock: Clock, keep_line: bool = True) -> None:
        self._assembler, self._topology, self._clock = assembler, assembler.topology, clock
        mover, self._keep_line = Mover(assembler, keep_line), keep_line
        self._chooser, self._starts = Chooser(assembler, mover), Starts(mover)
        self._listed = cache(lambda blocks: assembler.occupations("", _route(assembler, blocks)))
        self.warnings: list[str] = []

    def of(self, service: Service, state: TrainState | None = None) -> PathRequest | None:
        """None for a train that has nowhere to go in this network."""
        request = self._request(service, state)
        if request and self._keep_line and (wrong := self._unnamed_wrong_line(service, request)):
            return self._off_wrong_line(service, state, request, wrong)
        return request

    def _unnamed_wrong_line(self, service: Service, request: PathRequest) -> set[str]:
        """The tracks that the train takes the wrong way although no call of its names them."""
        legs = (leg for block in quickest(request.first_blocks) for leg in block.legs)
        return wrong_tracks(legs, self._topology.network) - {
            track
            for call in service.calls
            for track, place in self._topology.places(call.ocp)
            if call.track in (track, place.id)
        }

    def _off_wrong_line(
        self, service: Service, state: TrainState | None, timetabled: PathRequest, wrong: set[str]
    ) -> PathRequest:
        """Give up the tracks of passes on the way, only those that it takes, if the train then
        keeps to its usual line. Stops, and the calls at which it enters and leaves, never give."""

        def without(tracks_at: Collection[int]) -> PathRequest | None:
            calls = (replace(c, track="") if k in tracks_at else c for k, c in numbered)
            told = len(self.warnings)
            try:
                found = self._request(replace(service, calls=tuple(calls)), state)
            except NoSolutionError:
                found = None
            del self.warnings[told:]
            if found and not self._unnamed_wrong_line(service, found):
                return found if _as_good(found, timetabled) else None
            return None

        numbered = list(enumerate(service.calls))
        inside = [(k, call) for k, call in numbered if self._topology.places(call.ocp)]
        given_up = {k: call for k, call in inside[1:-1] if call.track and not call.stops}
        if not given_up or not (best := without(given_up)):
            return timetabled
        for k in list(given_up):
            if found := without(given_up.keys() - {k}):
                best = found
                del given_up[k]
        passes = " or ".join(f"{self._name(c)} on track {c.track}" for c in given_up.values())
        self.warnings.append(
            f"train {service.id} does not pass {passes}, as that leads over the wrong line "
            f"({', '.join(sorted(wrong))}), and goes another way"
        )
        return best

    def _request(self, service: Service, state: TrainState | None) -> PathRequest | None:
        calls = on_clock(service.calls, self._clock, state.time if state else None)
        duty = self._duty(service, calls)
        enters = not state and edges.entry_call(self._topology, calls) is not None
        here = self._starts.standing_at(duty, state) if state else None if enters else 0
        if not duty.targets or here == len(duty.targets) - 1:
            self.warnings.append(
                f"train {service.id} has no two calls ahead at stopping places of this network, "
                "and is left out"
            )
            return None
        first = -1 if here is None else duty.targets[here][0]
        start_time = _ready(service, calls[duty.targets[here or 0][0]], state, here is not None)
        if not state and first > 0:
            self.warnings.append(
                f"train {service.id} has no state, and starts at its first stop in this network, "
                f"{self._name(calls[first])}"
            )
        if enters:
            blocks = self._entering(service, duty)
        else:
            blocks = self._reversing(duty, state, here) if state and here else ()
            starts = self._stands(duty, calls, state, here)
            blocks = blocks or self._routes(service, duty, starts, state)
        due = {k: c.arrival for k, c in enumerate(calls) if c.stops and c.arrival is not None}
        if not duty.targets[-1][1].stops:
            due |= {
                k: edges.pass_time(calls[k]) or 0.0
                for k in edges.timed_passes(self._topology, calls)[-1:]
            }
        request = PathRequest(
            service.id,
            blocks,
            start_time,
            state.speed if state and not state.at_rest else 0.0,
            first,
            {k: call.min_dwell for k, call in enumerate(calls)},
            due,
            {k: call.departure for k, call in enumerate(calls) if call.departure is not None},
            {k: self._name(call) for k, call in enumerate(calls)},
            taking_over=partial(self._taking_over, duty) if here == 0 else None,
        )
        return self._as_assembled(request, service, state)

    def occupations(self, train: str, blocks: tuple[Block, ...], start: float) -> list[Occupation]:
        """A route as a plan lists it. Only the first occupation has a time."""
        first, *others = (
            Occupation(train, o.section, tracks=o.tracks) for o in self._listed(blocks)
        )
        return [replace(first, start=start), *others]

    def formed(self, request: PathRequest, states: Mapping[str, TrainState]) -> PathRequest:
        """The request of a train whose vehicles have come with one that is not planned."""
        listed = self.occupations(request.train, quickest(request.first_blocks), request.start_time)
        alone = Plan({request.train: tuple(listed)}, {}, self._clock)
        journey = self._assembler.attempt(alone, states)[0].journeys.get(request.train)
        return _standing(request, journey) if journey and journey.holds_track_at_start else request

    def _as_assembled(
        self, request: PathRequest, service: Service, state: TrainState | None
    ) -> PathRequest | None:
        """The request with the start that assembly gives the train on its quickest route."""
        if not state and request.first_call >= 0:
            return request
        early = request.start_time - (0.0 if state else _LONGEST_APPROACH)
        listed = self.occupations(request.train, quickest(request.first_blocks), early)
        journey = self._assembler.journey(request.train, listed, state, self._clock)
        if state and request.start_speed > 0 and journey.start_speed == 0:
            return self._request(service, replace(state, speed=0.0))
        if state and journey.holds_track_at_start:
            return _standing(request, journey)
        if request.first_call >= 0:
            return request
        time = journey.start_time if journey.enters else request.start_time
        return replace(request, start_time=time, start_speed=journey.start_speed)

    def _entering(self, service: Service, duty: Duty) -> tuple[Block, ...]:
        """From the nearest edge, or from the section of the first call if none is near."""
        starts = self._starts.at_edges(duty)
        if any(self._chooser.choices(duty, starts, leeway).blocks for leeway in Leeway):
            blocks = self._routes(service, duty, [starts], None)
            route = quickest(blocks)
            if _run_before(route, duty.targets[0][0]) <= _EDGE_NEAR:
                edge = start_of(route[0].legs[0])
                return tuple(block for block in blocks if start_of(block.legs[0]) == edge)
        self.warnings.append(
            f"train {service.id} enters at {self._name(duty.targets[0][1])}, as no edge of the "
            "network is near before it"
        )
        return self._routes(service, duty, [self._starts.before_pass(duty)], None)

    def _reversing(self, duty: Duty, state: TrainState, here: int) -> tuple[Block, ...]:
        """The first blocks of a train that has yet to change ends. They begin as it came in."""
        found: list[Block] = []
        for came in self._starts.before_reversing(state, duty, here):
            under = turned(came.under)
            start = Stand(end_of(under[-1]), under, here + 1, True)
            sections = [one.section for one in self._assembler.occupations("", came.under)]
            for block in self._chooser.choices(duty, (start,), Leeway.NONE).blocks:
                claims = (*((name, 0.0) for name in sections), *block.claims)
                found.append(replace(block, claims=claims, came_on=came.under))
        return tuple(found)

    def _routes(
        self,
        service: Service,
        duty: Duty,
        starts: Sequence[tuple[Stand, ...]],
        state: TrainState | None,
    ) -> tuple[Block, ...]:
        """On to an edge after a last pass, unless that is far."""
        blocks = self._choices(service, duty, starts, state).blocks
        route, (number, last) = quickest(blocks), duty.targets[-1]
        beyond = sum(block.length for block in route) - _run_before(route, number)
        if last.stops or beyond <= _EDGE_NEAR:
            return blocks
        return self._choices(service, replace(duty, ends_inside=True), starts, state).blocks

    def _duty(self, service: Service, calls: Sequence[Call]) -> Duty:
        targets, make_up = tuple(self._targets(calls)), MakeUp.of(service, self._assembler.stock)
        numbers = [targets[0][0] - 1 if targets else -1, *(number for number, _ in targets)]
        return Duty(
            targets, tuple(Traction(make_up.leaving(k), make_up.train_data(k)) for k in numbers)
        )

    def _targets(self, calls: Sequence[Call]) -> Iterator[tuple[int, Call]]:
        """The calls that decide the route, without their times: stops that bind, the first and
        the last in the network, the pass at which the train is due, and those that name a track."""
        known = [k for k, call in enumerate(calls) if self._topology.places(call.ocp)]
        fixed = {*known[:1], *known[-1:]}
        leaves = bool(known) and not calls[known[-1]].stops
        due = edges.timed_passes(self._topology, calls)[-1:] if leaves else []
        for k in known:
            call = calls[k]
            stops = call.stops and (call.commercial or call.reverses or k in fixed)
            if stops or call.track or k in fixed or k in due:
                bare = Call(call.ocp, stops, reverses=call.reverses, track=call.track)
                yield k, replace(bare, alignment=call.alignment, offset=call.offset)

    def _stands(
        self, duty: Duty, calls: Sequence[Call], state: TrainState | None, here: int | None
    ) -> list[tuple[Stand, ...]]:
        """The starts, by how many targets lie behind; those with the fewest first."""
        if state is None:
            return [self._starts.at_station(duty, 1)]
        if here is not None:
            return [self._starts.reported(state, duty, here + 1)]
        due = (calls[k].departure for k, _ in duty.targets)
        to_come = (i for i, time in enumerate(due) if time is not None and time > state.time)
        most = max(next(to_come, len(duty.targets)), 1)
        first, last = duty.targets[0], duty.targets[-1][1]
        options = range(int(first[0] == 0 and first[1].stops), len(duty.targets) + (not last.stops))
        return [
            self._starts.reported(state, duty, made)
            for made in options
            if made <= most or not duty.targets[made - 1][1].stops
        ]

    def _choices(
        self,
        service: Service,
        duty: Duty,
        starts: Sequence[tuple[Stand, ...]],
        state: TrainState | None,
    ) -> Choices:
        """A train between stops has as many calls ahead as it can make without turning back."""
        found: list[Choices] = []
        for leeway in Leeway:
            found = []
            for own in starts:
                found.append(self._chooser.choices(duty, own, leeway))
                if found[-1].blocks and found[-1].cost < REVERSAL:
                    return found[-1]
            if possible := [choices for choices in found if choices.blocks]:
                return min(possible, key=lambda choices: choices.cost // REVERSAL)
        reached = min(max((choices.reached for choices in found), default=0), len(duty.targets) - 1)
        origin = self._name(duty.targets[reached - 1][1]) if reached else "an edge of the network"
        if state and reached <= max((stand.made for own in starts for stand in own), default=0):
            origin = f"{state.position:g} m of track {state.track}"
        number, target = duty.targets[reached]
        raise NoSolutionError(
            f"train {service.id} has no route from {origin} to {self._name(target)}",
            service.calls[number].source,
            "Check the tracks' connections, that the stopping places serve its direction, and "
            "that sections.csv covers the way. A train reverses only at its stops.",
        )

    def _taking_over(self, duty: Duty, under: Route) -> tuple[Block, ...]:
        starts = self._starts.taking_over(under, duty)
        found = (self._chooser.choices(duty, starts, leeway).blocks for leeway in Leeway)
        return next(filter(None, found), ())

    def _name(self, call: Call) -> str:
        return self._topology.network.ocps.get(call.ocp, call.ocp)


def _as_good(detour: PathRequest, timetabled: PathRequest) -> bool:
    """Whether a route is not much longer than another, and makes no further compromise."""
    new, old = quickest(detour.first_blocks), quickest(timetabled.first_blocks)
    made = {what for block in old for what in block.compromises}
    longest = _LONGEST_DETOUR * sum(block.length for block in old)
    return sum(b.length for b in new) <= longest and all(made >= set(b.compromises) for b in new)


def _standing(request: PathRequest, journey: Journey) -> PathRequest:
    """The request of a train that holds its track from the journey's start."""
    leaves = [stop.departure for stop in journey.stops if stop.position == 0]
    ready = max([request.start_time, *(time for time in leaves if time is not None)])
    return replace(request, start_time=ready, there_since=journey.start_time)


def _run_before(route: Sequence[Block], call: int) -> float:
    """How far [m] a route runs until it passes a call; all of it if it does not."""
    run = 0.0
    for block in route:
        for position in (at for at, number in block.passes if number == call):
            return run + position
        run += block.length
    return run


def _ready(service: Service, first: Call, state: TrainState | None, stands: bool) -> float:
    """When the train can set out, by its state and its first call."""
    timed = first.departure if stands else None if state else edges.pass_time(first)
    times = [time for time in (state.time if state else None, timed) if time is not None]
    if not times:
        raise InputError(
            f"nothing says when train {service.id} starts",
            first.source or service.source,
            "Give its first call a departure, or the train a row in state.csv.",
        )
    return max(times)


def _route(assembler: Assembler, blocks: tuple[Block, ...]) -> Route:
    """The blocks' legs, and on to the end of the last section, as a plan lists whole sections."""
    legs = (*blocks[0].came_on, *(leg for block in blocks for leg in block.legs))
    last = blocks[-1].claims[-1][0]
    for leg in assembler.topology.straight_on(end_of(legs[-1])):
        for section, part in assembler.tracer.visits((leg,)):
            if section != last:
                return legs
            legs += part
    return legs
