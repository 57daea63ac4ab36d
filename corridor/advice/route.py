"""A journey with its envelope: where the train stops, and what it is to do from any state."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from corridor.advice.emergency import Target, emergency_at, emergency_stop, lower_limits
from corridor.advice.stepping import stepped
from corridor.advice.stretch import Goal, Stretch, stretch_to
from corridor.advice.terms import Action, Advice, AdviceRules, Instruction, Miss, State
from corridor.advice.windows import miss_of, misses, windows_on
from corridor.model.envelope import Envelope, Window
from corridor.model.errors import InputError
from corridor.model.journey import Journey
from corridor.model.settings import Settings
from corridor.model.tolerances import (
    ADVISED_SPEED,
    ADVISED_TIME,
    AT_STOP,
    NAMED_PLACE,
    SAME_PLACE,
    at_rest,
)
from corridor.model.units import KMH
from corridor.physics.braking import Braking
from corridor.physics.course import journey_course


class Route:
    """Plans advice; it remembers nothing of the train."""

    def __init__(
        self, journey: Journey, envelope: Envelope, settings: Settings, rules: AdviceRules
    ) -> None:
        self.journey, self.envelope, self.settings, self.rules = journey, envelope, settings, rules
        self.course = journey_course(journey, settings.physics)
        self.windows = windows_on(journey, envelope)
        names = {at: "reversal" for at, _ in journey.line.reversals}
        names |= {w.position: w.position_id for w in self.windows if w.vel_max == 0}
        names |= {stop.position: stop.name for stop in journey.stops}
        self.stops = dict(sorted(names.items()))
        """The names of the journey's and the envelope's stops, by position."""

    def stop_at(self, state: State) -> float | None:
        """The position of the stop at which the train stands."""
        nearest = min(self.stops, key=lambda at: abs(at - state.position), default=math.inf)
        standing = at_rest(state.speed) and abs(nearest - state.position) <= AT_STOP
        return nearest if standing else None

    def departure(self, stop: float, now: float, arrived: float | None) -> float:
        """The envelope's time, unless the dwell or the timetable keeps the train longer."""
        times = [now, *(window.time_opt for window in self._windows_at(stop)[-1:])]
        for own in (one for one in self.journey.stops if one.position == stop):
            times += [] if own.departure is None else [own.departure]
            times += [] if arrived is None else [arrived + own.min_dwell]
        return max(times)

    def entry(self, now: float) -> State:
        """How a train that waits outside is to enter: at the envelope's time, or else now."""
        times = (window.time_opt for window in self._windows_at(0.0))
        return State(0.0, self.journey.start_speed, max(now, self.journey.start_time, *times))

    def is_outside(self, state: State) -> bool:
        """Whether a train that enters at an edge stands before it, or is there too early."""
        if not self.journey.enters or state.position > 0:
            return False
        opens = max((w.time_min for w in self._windows_at(0.0)), default=self.journey.start_time)
        return at_rest(state.speed) or state.time < opens - ADVISED_TIME

    def alarm(self, state: State, danger: Target | None) -> Advice | None:
        """The advice to brake in an emergency, if service braking misses a target."""
        if at_rest(state.speed) or self.is_outside(state):
            return None
        service, stop = self.course.braking, self._next_stop(state)
        least = self.rules.emergency_deceleration_ms2
        hardest = Braking([(speed, max(own, least)) for speed, own in service.steps])
        end = self.journey.end if stop is None else stop
        targets = lower_limits(self.course, state.position, end)
        targets += [] if stop is None else [Target(f"the stop {self.stops[stop]}", stop, 0.0)]
        targets += [danger] if danger else []
        if found := emergency_at(state, targets, service, hardest):
            missed = self.just_missed(state)
            return Advice(state, (emergency_stop(state, hardest),), None, missed, found)
        return None

    def plan(
        self,
        state: State,
        danger: Target | None = None,
        current: Instruction | None = None,
        arrived: float | None = None,
    ) -> Advice:
        """Advice up to the next stop, or to `danger`, for a train that `alarm` has passed."""
        if not -AT_STOP <= state.position <= self.journey.end + AT_STOP:
            raise InputError(
                f"train {self.journey.id} cannot be at {state.position:g} m",
                remedy=f"Its path runs from 0 to {self.journey.end:.0f} m.",
            )
        missed, stretch = self.just_missed(state), self.stretch(state, danger, arrived)
        if stretch is None:
            return Advice(state, self._standstill(state), None, missed)
        drive, notes = stepped(stretch, self.rules, current)
        instructions = drive.instructions
        if (start := instructions[0].start).time > state.time + 0.01:
            instructions = (Instruction(Action.WAIT, 0.0, state, start), *instructions)
        limit = float(self.course.posted_limit_at(state.position))
        if state.speed > limit + ADVISED_SPEED:
            notes.insert(0, f"the train is above the speed limit of {limit / KMH:.0f} km/h")
        if beyond := len(self.envelope.windows) - len(self.windows):
            notes.append(f"{beyond} windows of the envelope are not on the route and are left out")
        missed = missed or next(iter(misses(stretch.ideal, stretch.windows)), None)
        return Advice(state, instructions, drive.run, missed, None, tuple(notes))

    def stretch(
        self, state: State, danger: Target | None = None, arrived: float | None = None
    ) -> Stretch | None:
        """None if the train has nowhere to go: it is at its end, or at the signal at danger."""
        here = self.stop_at(state)
        start = replace(state, speed=0.0) if at_rest(state.speed) else state
        if here is not None:
            start = State(state.position, 0.0, self.departure(here, state.time, arrived))
        elif self.is_outside(state):
            start = self.entry(state.time)
            if danger and danger.position < self.course.braking.reach(0.0, start.speed):
                return None
        stop = self._next_stop(state)
        end = self.journey.end if stop is None else stop
        passed = max(state.position, here or 0.0)
        ahead = {
            w.position: w for w in reversed(self.windows) if passed + SAME_PLACE < w.position <= end
        }
        windows = [ahead[at] for at in sorted(ahead)]
        goal = Goal(end, self._arrival(end, start), stop is not None)
        if danger and danger.position < end:
            windows = [w for w in windows if _reach(w, self.course.braking) < danger.position]
            goal = Goal(danger.position, self._arrival(danger.position, start), True)
        if goal.position - passed <= (NAMED_PLACE if start.speed == 0 else SAME_PLACE):
            return None
        waiting = here is None and start.speed == 0
        found = stretch_to(
            goal, start, windows, self.course, self.settings, name=self.journey.id, waiting=waiting
        )
        leaving = [] if here is None else self._windows_at(here)[-1:]
        return replace(found, may_wait=max([0.0, *(w.time_max - start.time for w in leaving)]))

    def just_missed(self, state: State) -> Miss | None:
        """The window at the train, or the last behind it, if the train cannot have kept it."""
        if (stop := self.stop_at(state)) is not None and (own := self._windows_at(stop)):
            first = state.time if stop == 0 else own[0].time_min
            return miss_of(replace(own[-1], time_min=first), state.time, 0.0)
        behind = [w for w in self.windows if w.position <= state.position]
        if self.is_outside(state):
            start = self.entry(state.time)
            return next((miss_of(w, start.time, start.speed) for w in behind), None)
        if not behind:
            return None
        window = behind[-1]
        if state.position - window.position <= NAMED_PLACE and window.vel_max > 0:
            elapsed = (state.position - window.position) / max(state.speed, 1.0)
            return miss_of(window, state.time - elapsed, state.speed)
        grid = self.course.grid(window.position, state.position, 100.0)
        quickest = float((np.diff(grid) / self.course.limit_at((grid[:-1] + grid[1:]) / 2)).sum())
        return miss_of(window, min(state.time - quickest, window.time_max), window.vel_min)

    def _next_stop(self, state: State) -> float | None:
        here = self.stop_at(state)
        if here is not None:
            return next((at for at in self.stops if at > here), None)
        ahead = (at for at in self.stops if at > state.position or at >= self.journey.end)
        return next(ahead, None)

    def _windows_at(self, position: float) -> list[Window]:
        return [window for window in self.windows if window.position == position]

    def _arrival(self, position: float, start: State) -> float:
        """The envelope's optimal time at a position, else the timetable's, else a time between
        those of the windows around it."""
        times = [window.time_opt for window in self._windows_at(position)]
        times += [time for at, time in self.journey.deadlines if at == position]
        if times or not self.windows:
            return times[0] if times else start.time
        places, optimal = np.array([(w.position, w.time_opt) for w in self.windows]).T
        return float(np.interp(position, places, optimal))

    def _standstill(self, state: State) -> tuple[Instruction, ...]:
        """Nothing at the journey's end; before a signal at danger, a wait with no set end."""
        if self.journey.end - state.position <= AT_STOP:
            return ()
        action = Action.WAIT if at_rest(state.speed) or self.is_outside(state) else Action.BRAKE
        return (Instruction(action, 0.0, state, replace(state, speed=0.0)),)


def _reach(window: Window, braking: Braking) -> float:
    """The braking reach of a train on the optimal path through a window."""
    speed = window.vel_opt if math.isfinite(window.vel_opt) else window.vel_min
    return float(braking.reach(window.position, speed))
