"""Advice for one train over its whole journey (Völkers, sections 2.3 to 2.7)."""

from __future__ import annotations

from collections import deque
from dataclasses import replace

from corridor.advice.emergency import Target
from corridor.advice.position import odometer_error
from corridor.advice.route import Route
from corridor.advice.terms import Action, Advice, AdviceRules, Instruction, State
from corridor.advice.windows import miss_of
from corridor.assembly.slow_zones import as_solved
from corridor.model.envelope import Envelope
from corridor.model.errors import InputError
from corridor.model.instance import Instance
from corridor.model.tolerances import at_rest
from corridor.model.units import KMH

_OFF_TIME = 2.0
_OFF_SPEED = 3.0 * KMH
"""Advice stands while the train is this near its run, and the deviation breaks no window."""
_REPORTS_KEPT = 2000


class Advisor:
    """Tells the driver of the envelope's train what to do next.

    Call `advise` as often as the train reports. The advice stays as it is while the train follows
    it, and is planned anew when the train strays, or after `update` has changed anything.
    """

    def __init__(
        self, instance: Instance, envelope: Envelope, rules: AdviceRules | None = None
    ) -> None:
        self._route = _route_of(instance, envelope, rules or AdviceRules())
        self._instance = instance
        self._reports: deque[State] = deque(maxlen=_REPORTS_KEPT)
        self._correction = 0.0
        self._arrived: float | None = None
        self._last_stop: float | None = None
        self._given: Advice | None = None
        self._planned_for: tuple[Route, Target | None] | None = None

    def update(self, *, instance: Instance | None = None, envelope: Envelope | None = None) -> None:
        """Take a new route, a new envelope, or both. Positions then refer to the new journey."""
        old, instance = self._route, instance or self._instance
        new = _route_of(instance, envelope or old.envelope, old.rules)
        self._instance = instance
        if (new.journey, new.envelope, new.settings) != (old.journey, old.envelope, old.settings):
            self._route = new
        if new.journey.sections[:1] != old.journey.sections[:1]:
            self._reports.clear()
            self._correction, self._last_stop = 0.0, None

    def advise(
        self,
        position: float,
        speed: float,
        time: float,
        *,
        entered: tuple[str, float] | None = None,
        closed_signal: str | None = None,
    ) -> Advice:
        """Advice for the head at `position` [m along the path], at `speed` [m/s], at `time` [s].

        `entered` is a section and the time at which the head entered it; it corrects this and all
        later positions. `closed_signal` names a main signal ahead that shows stop.
        """
        self._record(State(position, speed, time))
        notes = [self._correct(*entered)] if entered else []
        state, route = self._located(State(position + self._correction, speed, time)), self._route
        danger = None if closed_signal is None else self._signal(closed_signal, state)
        advice = route.alarm(state, danger)
        if advice is None and self._planned_for == (route, danger):
            advice = self._rest_of_advice(state)
        if advice is None:
            advice = route.plan(state, danger, self._current(state), self._arrived)
        if advice.replanned:
            self._given, self._planned_for = advice, (route, danger)
        return replace(advice, notes=(*notes, *advice.notes))

    def _record(self, report: State) -> None:
        last = self._reports[-1] if self._reports else None
        if last and report.time < last.time:
            raise InputError(
                f"the report at {report.time:g} s is older than the last, at {last.time:g} s",
                remedy="Give the reports in order of time.",
            )
        if not at_rest(report.speed):
            self._arrived = None
        elif last and not at_rest(last.speed):
            self._arrived = report.time
        self._reports.append(report)

    def _correct(self, section: str, entered: float) -> str:
        error = odometer_error(self._route.journey, section, entered, list(self._reports))
        if error is None:
            return f"the entry into {section} is too long ago to correct the position"
        self._correction = error
        return f"the entry into {section} corrects the position by {error:+z.1f} m"

    def _located(self, state: State) -> State:
        """A train that stood a little short of its stop has left it as soon as it moves."""
        if at_rest(state.speed):
            self._last_stop = self._route.stop_at(state)
        elif self._last_stop is not None and state.position < self._last_stop:
            return replace(state, position=self._last_stop)
        return state

    def _signal(self, name: str, state: State) -> Target:
        """Of two passes of the signal, the next is meant."""
        journey = self._route.journey
        places = [signal.position for signal in journey.signals if signal.id == name]
        if not places:
            ahead = [s.id for s in journey.signals if s.position >= state.position][:5]
            raise InputError(
                f"train {journey.id} passes no signal {name}",
                remedy=f"The next signals are: {', '.join(ahead) or 'none'}.",
            )
        at = next((at for at in places if at >= state.position), None)
        if at is None:
            raise InputError(
                f"train {journey.id} is already past signal {name}, at {places[-1]:.0f} m",
                remedy="Name a signal ahead of it.",
            )
        return Target(f"the signal {name}", at, 0.0)

    def _current(self, state: State) -> Instruction | None:
        given = self._given.instructions if self._given else ()
        return next((i for i in given if i.start.position <= state.position < i.end.position), None)

    def _rest_of_advice(self, state: State) -> Advice | None:
        """What is left of the advice given, if the train follows it closely enough."""
        given = self._given
        if given is None or given.run is None or given.left_envelope or at_rest(state.speed):
            return None
        run, at = given.run, state.position
        late, fast = state.time - float(run.arrival_at(at)), state.speed - float(run.speed_at(at))
        if not run.position[0] <= at < run.position[-1]:
            return None
        if abs(late) > _OFF_TIME or abs(fast) > _OFF_SPEED or self._route.just_missed(state):
            return None
        ahead = {w.position: w for w in reversed(self._route.windows)}
        for place, window in ahead.items():
            if at < place <= run.position[-1]:
                time = float(run.arrival_at(place))
                planned = miss_of(window, time, window.vel_min)
                if not planned and miss_of(window, time + late, window.vel_min):
                    return None
        rest = [i for i in given.instructions if i.end.position > at and i.action != Action.WAIT]
        return replace(given, state=state, instructions=tuple(rest), replanned=False)


def _route_of(instance: Instance, envelope: Envelope, rules: AdviceRules) -> Route:
    if envelope.train not in instance.journeys:
        raise InputError(
            f"the envelope is for train {envelope.train}, which the plan does not have",
            remedy="Use the envelopes that were solved for this instance.",
        )
    instance = as_solved(instance, {envelope.train: envelope})
    return Route(instance.journeys[envelope.train], envelope, instance.settings, rules)
