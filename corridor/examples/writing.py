"""Writes an example into a folder."""

from __future__ import annotations

import os
from pathlib import Path

from corridor.examples.arna import arna_files
from corridor.examples.catalogue import EXAMPLES
from corridor.formats.new_files import write_new_files
from corridor.model.errors import InputError

NAMES = (*EXAMPLES, "arna")


def write_example(
    name: str,
    folder: str | os.PathLike[str],
    *,
    trains: int | None = None,
    length: int = 1,
    seed: int = 0,
    force: bool = False,
) -> Path:
    """Write the synthetic instance "tiny", "iron-ore" or "dutch-corridor", and return its folder.

    `trains` is their number, `length` a whole factor on the length of the line, and `seed` varies
    gradients, distances and delays. "arna" is trains and stops for a user's copy of arna.railml.
    Raises InputError rather than change a file that is there, unless `force` is given.
    """
    if name not in NAMES:
        raise InputError(f"there is no example {name!r}", remedy=f"Choose {', '.join(NAMES)}.")
    if name in EXAMPLES:
        from corridor.examples.generator import generated_files

        files = generated_files(name, trains, length, seed)
    elif (trains, length, seed) == (None, 1, 0):
        files = arna_files()
    else:
        raise InputError(
            f"the example {name} cannot be scaled or varied",
            remedy=f"Leave out the options, or choose {', '.join(EXAMPLES)}.",
        )
    write_new_files({Path(folder, file): text for file, text in files.items()}, force)
    return Path(folder)
