"""Small, congested cases: a few trains of a generated example, of which some are minutes late."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Callable
from datetime import datetime, timedelta
from pathlib import Path
from random import Random

from corridor.examples.generator import generated_files
from corridor.model.instance import Instance
from corridor.runtime.atomic import write_files
from tests.builders import instance, journey

_CROSSING, _TWO_LOOPS = ("tiny", (2, 3), 1, 240), ("tiny", (2, 3), 2, 300)
_KINDS = (
    *(_CROSSING, _TWO_LOOPS) * 4,
    ("dutch-corridor", (5, 5), 1, 300),
    ("iron-ore", (2, 2), 1, 600),
)
"""The example, its least and most trains, the factor on its length, and the most delay [s]."""
_LATENESS_WEIGHTS = (5.0, 1.0, 0.2)
"""At the usual weight alone, lateness that no plan avoids would hide the differences in energy."""
_SHIFT = (-60, 60)


def write_congested(seed: int, home: Path) -> Path:
    """The trains keep the timetable's orders, so those on time have to wait for the late ones."""
    random = Random(seed)
    name, trains, length, delay = _KINDS[seed % len(_KINDS)]
    files = generated_files(name, random.randint(*trains), length, seed)
    late = random.randrange(2)
    files["state.csv"] = put_off(
        files["state.csv"],
        lambda k: random.randrange(30, delay) if k == late or random.random() < 0.25 else 0,
    )
    weight = f"lateness_weight = {random.choice(_LATENESS_WEIGHTS)}"
    settings, found = re.subn(r"(?m)^lateness_weight = .*", weight, files["corridor.toml"])
    files["corridor.toml"] = settings if found else f"{settings}\n[objective]\n{weight}\n"
    return written(files, home)


def write_shifted(source: Path, seed: int, home: Path) -> Path:
    """A copy of an instance in which each train of state.csv starts a little earlier or later."""
    random = Random(seed)
    files = {path.name: path.read_text("utf-8") for path in source.iterdir() if path.is_file()}
    files["state.csv"] = put_off(files["state.csv"], lambda _: random.randint(*_SHIFT))
    return written(files, home)


def long_queue(count: int = 20) -> Instance:
    """Every train is held by the one before, and all but the first would like to be quicker."""
    return instance(
        *(journey(f"T{k}", 95.0 * k, 95.0 * k + (340 if k else 700)) for k in range(count))
    )


def put_off(text: str, delay: Callable[[int], int]) -> str:
    """A state.csv with each train later by `delay(row)` seconds."""
    header, *states = csv.reader(line for line in io.StringIO(text) if line[0] != "#")
    for k, state in enumerate(states):
        time, zone = state[1].rsplit(" ", 1)
        later = datetime.fromisoformat(time) + timedelta(seconds=delay(k))
        state[1] = f"{later:%Y-%m-%d %H:%M:%S}.0 {zone}"
    return "".join(",".join(row) + "\n" for row in (header, *states))


def written(files: dict[str, str], home: Path) -> Path:
    home.mkdir(parents=True, exist_ok=True)
    write_files({home / file: text for file, text in files.items()})
    return home
