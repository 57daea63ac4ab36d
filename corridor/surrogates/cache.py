"""Tables on disk, under a key of their content and the format version.

A file is a NumPy archive without pickles, whose checksums reveal damage. Files are moved into
place whole, and equal keys have equal content, so processes may share a folder without locks.
"""

from __future__ import annotations

import io
import os
from collections.abc import Callable, Iterable
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any, TypeVar

import numpy as np

from corridor.model.errors import InputError
from corridor.runtime.atomic import write_file
from corridor.runtime.folders import user_cache
from corridor.runtime.parallel import Mapper, thread_map
from corridor.surrogates.leg import Leg

FORMAT_VERSION = 2
"""Raise it whenever a table's layout, or the way it is computed, changes."""

Record = TypeVar("Record")


def default_folder() -> Path:
    """$CORRIDOR_CACHE, or `corridor` in the user's cache folder."""
    return Path(os.environ.get("CORRIDOR_CACHE") or user_cache())


@dataclass
class CacheUse:
    """How many records were built, read from disk, found damaged, or could not be stored."""

    built: int = 0
    read: int = 0
    damaged: int = 0
    unsaved: int = 0


@dataclass
class TableCache:
    """Gives records of legs (dataclasses of arrays) from memory, from disk, or newly built."""

    folder: Path = field(default_factory=default_folder)
    use: CacheUse = field(default_factory=CacheUse)
    _held: dict[str, Any] = field(default_factory=dict)
    _asked: set[str] = field(default_factory=set)

    def get(
        self,
        legs: Iterable[Leg],
        kind: type[Record],
        build: Callable[[Leg], Record],
        mapper: Mapper = thread_map,
        variant: str = "",
    ) -> list[Record]:
        """One record for each leg. `variant` tells apart builders of the same `kind`."""
        named = [(f"{leg.key}-{kind.__name__.lower()}{variant}", leg) for leg in legs]
        missing = {}
        for name, leg in dict(named).items():
            self._asked.add(name)
            if name not in self._held and not self._read(name, kind):
                missing[name] = leg
        for name, record in zip(missing, mapper(build, missing.values()), strict=True):
            self._held[name] = record
            self._write(name, record)
        return [self._held[name] for name, _ in named]

    def start_over(self) -> None:
        """Reset the counts, and drop from memory what was not asked for since the last call."""
        self._held = {name: self._held[name] for name in self._asked & self._held.keys()}
        self._asked, self.use = set(), CacheUse()

    def warnings(self) -> list[str]:
        """What a user should know about the folder."""
        counted = (
            (self.use.damaged, "were damaged and have been rebuilt"),
            (self.use.unsaved, "could not be stored; name another folder with --cache"),
        )
        return [f"{self.folder}: {count} tables {what}" for count, what in counted if count]

    def _path(self, name: str) -> Path:
        return self.folder / f"v{FORMAT_VERSION}" / f"{name}.npz"

    def _read(self, name: str, kind: type) -> bool:
        try:
            content = self._path(name).read_bytes()
        except OSError:
            return False
        try:
            with np.load(io.BytesIO(content), allow_pickle=False) as archive:
                arrays = dict(archive)
            if arrays.pop("name") != name:
                raise ValueError("the file belongs to another leg")
            self._held[name] = kind(**arrays)
        except Exception:  # Damage can surface as nearly any error in the zip and array readers.
            self.use.damaged += 1
            return False
        self.use.read += 1
        return True

    def _write(self, name: str, record: Any) -> None:
        self.use.built += 1
        content = io.BytesIO()
        np.savez(content, name=name, **asdict(record))
        try:
            write_file(self._path(name), content.getvalue())
        except InputError:
            self.use.unsaved += 1
