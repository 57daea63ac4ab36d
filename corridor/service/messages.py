"""The JSON that the service takes and gives. Names and units are those of the files."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, Field, TypeAdapter, ValidationError, field_validator

from corridor.formats.states import COLUMNS
from corridor.formats.table import format_table
from corridor.live.changes import Changes
from corridor.model.envelope import Envelope
from corridor.model.errors import InputError
from corridor.model.settings import Strict
from corridor.model.summary import Summary
from corridor.model.units import KMH
from corridor.service.posts import DIRECTIONS, Receipt, Revision


class PostedState(Strict):
    """A row of `state.csv`."""

    train: str
    time: str | float
    track: str
    position_m: float
    speed_kmh: float
    direction: Literal["up", "down"] | None = None


class LastState(PostedState):
    """A train's last report, as it was given. `time` is in seconds on the plan's clock."""

    time: float
    time_of_day: str
    silent: bool = Field(description="Whether its next report is overdue.")


class States(BaseModel):
    revision: int
    now_s: float | None = Field(description="The planner's clock, with `--partial`.")
    states: list[LastState]
    withheld: dict[str, str] = Field(description="Trains without an envelope, and why.")


class Restrictions(BaseModel):
    revision: int
    restrictions: list[dict[str, Any]] = Field(description="As rows of `restrictions.csv`.")


class Window(BaseModel):
    """A `corridorWindow` of `tpe.xml`: seconds, metres and m/s."""

    model_config = ConfigDict(from_attributes=True)

    position_id: str
    position: float
    time_min: float
    time_opt: float
    time_max: float
    vel_min: float
    vel_opt: float
    vel_max: float = Field(description="−1 means none.")
    non_commercial_stop: bool
    essential: bool
    reason: str

    @field_validator("vel_max")
    @classmethod
    def _finite(cls, speed: float) -> float:
        return -1.0 if speed == math.inf else speed


class Envelopes(BaseModel):
    revision: int = Field(description="Counts the verified results; with a store, across restarts.")
    envelopes: dict[str, list[Window]]


class Answer(Envelopes):
    summary: Summary
    warnings: tuple[str, ...]


class Health(BaseModel):
    status: Literal["ok", "stale", "failing"]
    revision: int
    problems: tuple[str, ...] = Field(description="Why it is not `ok`.")
    input_age_s: float = Field(description="Since a plan or a new report was last taken.")
    waiting: int = Field(description="Posts in the queue.")
    trains: int = Field(description="Those with an envelope.")
    withheld: int
    silent: int


class Refusal(BaseModel):
    error: str
    problems: tuple[str, ...] = ()


_ROWS = TypeAdapter(list[Any])
_STATES = TypeAdapter(list[PostedState])
_STATE_COLUMNS = (*COLUMNS, "direction")


def envelopes_of(revision: int, envelopes: Mapping[str, Envelope]) -> Envelopes:
    windows = {t: list(map(Window.model_validate, own.windows)) for t, own in envelopes.items()}
    return Envelopes(revision=revision, envelopes=windows)


def answer_to(receipt: Receipt) -> Answer:
    revision = receipt.revision
    return Answer(
        revision=revision.number,
        envelopes=envelopes_of(revision.number, revision.result.envelopes).envelopes,
        summary=revision.result.figures,
        warnings=receipt.warnings,
    )


def states_of(revision: Revision) -> States:
    figures = revision.result.figures
    states = [
        LastState(
            train=train,
            time=state.time,
            time_of_day=revision.instance.clock.display(state.time),
            track=state.track,
            position_m=state.position,
            speed_kmh=round(state.speed / KMH, 9),
            direction=DIRECTIONS[state.up],
            silent=train in figures.silent,
        )
        for train, state in sorted(revision.reports.items())
    ]
    return States(
        revision=revision.number, now_s=figures.now_s, states=states, withheld=figures.withheld
    )


def states_table(body: bytes, skipped: list[str] | None = None) -> bytes:
    """A JSON list of states as `state.csv`, whose reader checks them.

    With a list for what is `skipped`, a bad item leaves an empty line and a warning.
    """
    try:
        if skipped is None:
            states: list[Any] = _STATES.validate_json(body)
        else:
            states = [_state(k, row, skipped) for k, row in enumerate(_ROWS.validate_json(body))]
    except ValidationError as error:
        remedy = f"Send a list of objects with {', '.join(COLUMNS)}."
        raise InputError(_unexpected("states", error), remedy=remedy) from None
    rows = (
        [getattr(state, column) for column in _STATE_COLUMNS] if state else [] for state in states
    )
    return format_table(_STATE_COLUMNS, rows).encode()


def changes_in(body: bytes) -> Changes:
    try:
        return Changes.model_validate_json(body)
    except ValidationError as error:
        raise InputError(_unexpected("changes", error), remedy="/docs describes them.") from None


def _state(index: int, row: object, skipped: list[str]) -> PostedState | None:
    try:
        return PostedState.model_validate(row)
    except ValidationError as error:
        skipped.append(f"{_unexpected('states', error, index)}. That row is skipped.")
        return None


def _unexpected(what: str, error: ValidationError, *within: int) -> str:
    first = error.errors()[0]
    return f"the {what} are not as expected at {[*within, *first['loc']]}: {first['msg']}"
