"""What can change on the railway while a planner runs. Names carry their units."""

from __future__ import annotations

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from corridor.model.settings import Strict

_Name = Annotated[str, Field(min_length=1, max_length=200)]
_Time = Annotated[float, Field(ge=-4e9, le=4e9)] | Annotated[str, Field(max_length=200)]
"""Seconds on the plan's clock, or a time as `state.csv` writes it."""
_Dwell = Annotated[float, Field(ge=0, le=86_400)]


class NewRestriction(Strict):
    """A row of `restrictions.csv`. One that is given an `id` replaces any with that id."""

    track: _Name
    from_m: float
    to_m: float
    speed_kmh: float = Field(ge=1, le=1000)
    direction: Literal["up", "down", "both"] = "both"
    begin: _Time | None = None
    end: _Time | None = None
    id: _Name | None = None
    """By default TRACK:FROM-TO, such as `main:2000-2500`."""


class CallTimes(Strict):
    """A train's times at a station, which is given by id or by name."""

    station: _Name
    arrival: _Time | None = None
    departure: _Time | None = None
    min_dwell_s: _Dwell | None = None


class NewTimes(Strict):
    """All of a train's timetable moves by `shift_s`; then `calls` replace the times they give."""

    train: _Name
    shift_s: float = Field(default=0.0, ge=-86_400, le=86_400)
    calls: tuple[CallTimes, ...] = ()

    @model_validator(mode="after")
    def _changes_something(self) -> Self:
        if not (self.shift_s or self.calls):
            raise ValueError("Give shift_s or calls")
        return self


class AddedTrain(Strict):
    """A copy of the train that it is `like`, `shift_s` later; or a `formation` that stops at
    `calls`. Beside `like`, a `formation` or `calls` replace those of the other train."""

    train: _Name
    like: _Name | None = None
    shift_s: float = Field(default=0.0, ge=-86_400, le=86_400)
    formation: _Name | None = None
    calls: tuple[CallTimes, ...] = ()

    @model_validator(mode="after")
    def _is_described(self) -> Self:
        if not (self.like or (self.formation and self.calls)):
            raise ValueError("Give like, or a formation and calls")
        if self.calls and (len(self.calls) < 2 or self.calls[0].departure is None):
            raise ValueError("Give at least two calls, the first with a departure")
        if self.calls and self.shift_s:
            raise ValueError("Give shift_s or calls, not both")
        return self


class Changes(Strict):
    """Changes that are made together or not at all, in the order of these fields.

    >>> Changes.model_validate_json('{"cancelled": ["G2"]}').cancelled
    ('G2',)
    """

    lifted: tuple[_Name, ...] = ()
    """The ids of restrictions that no longer hold."""
    restrictions: tuple[NewRestriction, ...] = ()
    """New speed restrictions, each a `NewRestriction`."""
    cancelled: tuple[_Name, ...] = ()
    """Trains by id or number. Their connections go with them."""
    added: tuple[AddedTrain, ...] = ()
    """New trains, each an `AddedTrain`."""
    retimed: tuple[NewTimes, ...] = ()
    """Changes of the timetable, each a `NewTimes`."""
