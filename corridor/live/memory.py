"""What a planner remembers, as plain data that JSON can hold without loss."""

from __future__ import annotations

import base64
import math
import zlib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import fields
from typing import Any

import numpy as np
from pydantic import TypeAdapter

from corridor.live.railway import Railway
from corridor.model.envelope import Envelope, Window
from corridor.model.errors import InputError
from corridor.model.plan import TrainState
from corridor.model.summary import Summary
from corridor.model.trajectory import Trajectory
from corridor.pipeline.result import Result

VERSION = 1
_RAILWAY = TypeAdapter(Railway)


@contextmanager
def reading(saved: Mapping[str, Any]) -> Iterator[None]:
    """Turns what is wrong with saved data into an `InputError`."""
    remedy = "Start without it; the trains' next reports fill it again."
    if saved.get("version") != VERSION:
        cause = f"the planner's memory has version {saved.get('version')}, not {VERSION}"
        raise InputError(cause, remedy=remedy)
    try:
        yield
    except (KeyError, TypeError, ValueError, zlib.error) as error:
        raise InputError(f"the planner's memory is damaged ({error!r})", remedy=remedy) from None


def file_as_data(content: bytes | None) -> str | None:
    return None if content is None else base64.b64encode(zlib.compress(content, 1)).decode()


def file_from(data: str | None) -> bytes | None:
    return None if data is None else zlib.decompress(base64.b64decode(data))


def state_as_data(state: TrainState) -> dict[str, Any]:
    return _plain(state)


def state_from(data: Mapping[str, Any]) -> TrainState:
    return TrainState(**data)


def railway_as_data(railway: Railway) -> Any:
    return _RAILWAY.dump_python(railway, mode="json")


def railway_from(data: Any) -> Railway:
    return _RAILWAY.validate_python(data)


def run_as_data(run: Trajectory) -> str:
    rows = np.array([run.time, run.position, run.speed], "<f8")
    return base64.b64encode(rows.tobytes()).decode()


def run_from(data: str) -> Trajectory:
    return Trajectory(*np.frombuffer(base64.b64decode(data), "<f8").reshape(3, -1).copy())


def result_as_data(result: Result) -> dict[str, Any]:
    return {
        "summary": result.summary(),
        "envelopes": {
            train: [list(_plain(window).values()) for window in envelope.windows]
            for train, envelope in result.envelopes.items()
        },
        "trajectories": {train: run_as_data(run) for train, run in result.trajectories.items()},
    }


def result_from(data: Mapping[str, Any]) -> Result:
    return Result(
        {
            train: Envelope(train, tuple(map(_window_from, rows)))
            for train, rows in data["envelopes"].items()
        },
        {train: run_from(run) for train, run in data["trajectories"].items()},
        Summary.model_validate(data["summary"]),
    )


def _plain(record: TrainState | Window) -> dict[str, Any]:
    found = {one.name: getattr(record, one.name) for one in fields(record) if one.name != "source"}
    plain = {name: v.item() if isinstance(v, np.generic) else v for name, v in found.items()}
    return {name: None if v == math.inf else v for name, v in plain.items()}


def _window_from(row: list[Any]) -> Window:
    """JSON has no infinity, which is the greatest speed of a window that has none."""
    values: list[Any] = [math.inf if value is None else value for value in row]
    return Window(*values)
