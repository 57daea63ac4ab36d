"""Everything that one solve needs, and the same with something changed."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, fields, replace
from typing import Any, NoReturn, Protocol

from corridor.model.clock import Clock
from corridor.model.errors import InputError, nearest
from corridor.model.journey import Connection, Journey
from corridor.model.network import Network, Section
from corridor.model.overrides import overridden
from corridor.model.plan import Plan, TrainState
from corridor.model.replanning import shifted
from corridor.model.restrictions import Restriction
from corridor.model.settings import Settings
from corridor.model.timetable import Timetable

_INPUTS = ("network", "timetable", "plan", "sections", "states", "restrictions")
_ASSEMBLED = ("journeys", "orders", "connections")


class States(dict[str, TrainState]):
    """Read-only, since a change in place would not reach the journeys."""

    def _refuse(self, *_: object, **__: object) -> NoReturn:
        raise InputError(
            "the states of an instance cannot be changed in place",
            remedy="Use instance.delayed(...) or dataclasses.replace(instance, states=...).",
        )

    __setitem__ = __delitem__ = __ior__ = update = pop = popitem = clear = setdefault = _refuse

    def __reduce__(self) -> tuple[type[States], tuple[dict[str, TrainState]]]:
        return States, (dict(self),)


class Assembles(Protocol):
    def assemble(self, plan: Plan, states: Mapping[str, TrainState] | None = None) -> Instance: ...


@dataclass(frozen=True, eq=False)
class Origin:
    """An instance as it was assembled, and the way to assemble it from other inputs."""

    made: Instance
    assembler: Callable[[Instance, Mapping[str, TrainState]], Assembles]
    """Gives the one for the inputs of a changed instance, with these states."""
    unplanned: Mapping[str, TrainState]
    """The states of trains that are not in the plan, but may be in the way."""


@dataclass(frozen=True)
class Instance:
    """The trains on their routes, and their order on every section.

    `dataclasses.replace` with other states, settings, restrictions, or another plan, timetable or
    network lays the trains on their routes again, as that change in the files would.
    """

    journeys: Mapping[str, Journey]
    orders: Mapping[str, tuple[str, ...]]
    """For each section the train ids in order, one entry for each `SectionPass` on it."""
    settings: Settings = field(default_factory=Settings)
    connections: tuple[Connection, ...] = ()
    name: str = ""
    warnings: tuple[str, ...] = ()
    clock: Clock = field(default_factory=Clock)
    network: Network | None = field(default=None, repr=False)
    """This and the following are what the journeys were assembled from, if from files."""
    timetable: Timetable | None = field(default=None, repr=False)
    plan: Plan | None = field(default=None, repr=False)
    sections: Mapping[str, Section] = field(default_factory=dict, repr=False)
    states: Mapping[str, TrainState] = field(default_factory=dict, repr=False)
    restrictions: tuple[Restriction, ...] = field(default=(), repr=False)
    """All of them. The journeys have on their lines those that they meet if driven flat out."""
    origin: Origin | None = field(default=None, repr=False, compare=False)

    def __post_init__(self) -> None:
        if not isinstance(self.settings, Settings):
            raise InputError("these are no Settings", remedy="Use instance.with_settings(...).")
        if self.origin and self._is_outdated(self.origin.made):
            self._check_inputs(self.origin.made)
            assert self.plan
            states = {**self.origin.unplanned, **self.states}
            new = self.origin.assembler(self, states).assemble(self.plan, states)
            for one in fields(self):
                object.__setattr__(self, one.name, getattr(new, one.name))

    def delayed(self, train: str, seconds: float) -> Instance:
        """A new instance in which a train's state, or without one its start, is so much later."""
        name = self._name_of(train)
        if not 0 <= seconds < math.inf:
            raise InputError(f"the delay is {seconds} s", remedy="Give zero or more seconds.")
        journey = self.journeys[name]
        start = journey.start_time + float(seconds)
        if self.origin is None or self.plan is None:
            later = replace(journey, start_time=start)
            return replace(self, journeys={**self.journeys, name: later})
        if state := self.states.get(name):
            state = replace(state, time=state.time + float(seconds))
            return replace(self, states={**self.states, name: state})
        moved = replace(self, plan=shifted(self.plan, name, float(seconds), start))
        new = moved.journeys.get(name)
        if new and (new.start, new.end, new.start_time) == (journey.start, journey.end, start):
            return moved
        # By the later times of the plan alone, the train would start somewhere else.
        here = next(one for one in journey.tracks if one.exit >= 0)
        place = here.track, here.on_track(0.0)
        state = TrainState(name, start, *place, journey.start_speed, up=here.up)
        return replace(self, states={**self.states, name: state})

    def with_settings(self, changes: Mapping[str, Any]) -> Instance:
        """A new instance with some settings changed. They are given as in `corridor.toml`:
        `{"objective": {"lateness_weight": 1}}`, or `{"objective.lateness_weight": 1}`."""
        settings = overridden(self.settings, changes)
        if self.origin is None and settings.formations != self.settings.formations:
            raise InputError(
                "the formations of an instance that is not from files cannot be changed",
                remedy="Change the trains of its journeys.",
            )
        return replace(self, settings=settings)

    def _name_of(self, train: str) -> str:
        """What the plan calls a train that is given by id or by number."""
        names = [train]
        for one in self.timetable.services.values() if self.timetable else ():
            names += [one.id, one.number] if train in (one.id, one.number) else []
        found = list(dict.fromkeys(name for name in names if name in self.journeys))
        if train in found or len(found) == 1:
            return found[0]
        raise InputError(
            f"the plan has {len(found)} trains numbered {train}"
            if found
            else f"the plan has no train {train!r}",
            remedy=f"{nearest(str(train), self.journeys)}Name one such as "
            f"{', '.join((found or list(self.journeys))[:5])}.",
        )

    def _is_outdated(self, made: Instance) -> bool:
        """Whether the journeys were assembled from other inputs than the instance now has.

        Signalling decides only who meets a restriction and which connections are given up. Whoever
        has replaced the journeys has decided that too.
        """
        old, new = made.settings, self.settings
        if self._differences(made, _INPUTS) or (
            (old.physics, old.formations, old.time) != (new.physics, new.formations, new.time)
        ):
            return True
        if old.signalling == new.signalling or self.journeys is not made.journeys:
            return False
        transfers = self.timetable.transfers if self.timetable else ()
        matters = self.restrictions or any(one.longest is not None for one in transfers)
        return bool(matters) and not self._differences(made, _ASSEMBLED)

    def _differences(self, other: Instance, names: tuple[str, ...]) -> list[str]:
        pairs = ((name, getattr(self, name), getattr(other, name)) for name in names)
        return [name for name, own, theirs in pairs if own is not theirs and own != theirs]

    def _check_inputs(self, made: Instance) -> None:
        if edited := self._differences(made, _ASSEMBLED):
            raise InputError(
                f"this change would undo that of the instance's {' and '.join(edited)}",
                remedy="Change states, settings, plan and timetable first, then the rest.",
            )
        if self.settings.time != made.settings.time:
            raise InputError(
                "time.zone decides how the files are read",
                remedy="Set it in corridor.toml, and load the folder again.",
            )
        for name, kind in (("network", Network), ("timetable", Timetable), ("plan", Plan)):
            if not isinstance(getattr(self, name), kind):
                remedy = "Take it from another instance."
                raise InputError(f"the new {name} is no {kind.__name__}", remedy=remedy)
        if not all(isinstance(one, Restriction) for one in self.restrictions):
            raise InputError("these are no restrictions", remedy="Give a tuple of Restriction.")
        if not isinstance(self.states, Mapping):
            raise InputError("the states are no mapping", remedy="Give them by train.")
        for name, state in self.states.items():
            if not isinstance(state, TrainState) or self._other_train(name, state):
                remedy = "Give each train's TrainState under its own name."
                raise InputError(f"the state of train {name} is not one of it", remedy=remedy)
            if not (math.isfinite(state.time + state.position + state.speed) and state.speed >= 0):
                remedy = "Give a finite time and position, and a speed of zero or more."
                raise InputError(f"the state of train {name} is impossible", remedy=remedy)

    def _other_train(self, name: str, state: TrainState) -> bool:
        services = self.timetable.services.values() if self.timetable else ()
        names = {name, state.train}
        return len(names) > 1 and not any(names == {one.id, one.number} for one in services)
