"""The JSON that the service takes and gives. Names and units are those of the files."""

from __future__ import annotations

from typing import Literal

from pydantic import BaseModel, ConfigDict, Field, TypeAdapter, ValidationError

from corridor.formats.states import COLUMNS
from corridor.formats.table import format_table
from corridor.model.envelope import Envelope
from corridor.model.errors import InputError
from corridor.model.settings import Strict
from corridor.model.summary import Summary


class PostedState(Strict):
    """A row of `state.csv`."""

    train: str
    time: str | float
    track: str
    position_m: float
    speed_kmh: float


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
    vel_max: float
    non_commercial_stop: bool
    essential: bool
    reason: str


class Envelopes(BaseModel):
    revision: int = Field(description="Counts the verified results since the service started.")
    envelopes: dict[str, list[Window]]


class Answer(Envelopes):
    summary: Summary
    warnings: tuple[str, ...]


class Health(BaseModel):
    status: Literal["ok"] = "ok"
    revision: int


class Refusal(BaseModel):
    error: str
    problems: tuple[str, ...] = ()


STATES = TypeAdapter(list[PostedState])


def windows_of(envelope: Envelope) -> list[Window]:
    return [Window.model_validate(window) for window in envelope.windows]


def states_table(body: bytes) -> bytes:
    """A JSON list of states as `state.csv`, whose reader checks them."""
    try:
        states = STATES.validate_json(body)
    except ValidationError as error:
        first = error.errors()[0]
        raise InputError(
            f"the states are not as expected at {list(first['loc'])}: {first['msg']}",
            remedy=f"Send a list of objects with {', '.join(COLUMNS)}.",
        ) from None
    return format_table(
        COLUMNS, ([getattr(state, c) for c in COLUMNS] for state in states)
    ).encode()
