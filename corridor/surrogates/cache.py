"""Tables on disk, under a key of their content and the format version.

A file holds plain arrays, and a checksum that reveals damage. Files are moved into
place whole, and equal keys have equal content, so processes may share a folder without locks.
Any file may be removed at any time, which keeps the folder within its size limit.
"""

from __future__ import annotations

import math
import os
import re
import time
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypeVar

import numpy as np

from corridor.model.errors import InputError
from corridor.runtime.atomic import write_file
from corridor.runtime.cluster import ClusterLostError
from corridor.runtime.folders import user_cache
from corridor.runtime.parallel import Mapper, thread_map
from corridor.surrogates.array_file import packed, unpacked
from corridor.surrogates.leg import Leg

FORMAT_VERSION = 3
"""Raise it whenever a table's layout, or the way it is computed, changes."""

Record = TypeVar("Record")

_DEFAULT_LIMIT_MB = 512.0
_TRIM_FROM, _TRIM_TO = 0.9, 0.8
"""Shares of the limit. What is left above them may be written before the next look."""
_PASSING_SHARE = 1 / 16
"""Of the limit, for tables that only one replan needed, such as those from a train's report."""
_TABLE = re.compile(r"[0-9a-f]{32}-.+\.(arrays|npz)")
"""Earlier versions were NumPy archives."""
_DRAFT = re.compile(r"\.[0-9a-f]{32}\.part")
_ABANDONED_S = 600.0
"""A draft of this age was left by a process that was killed."""


def default_folder() -> Path:
    """$CORRIDOR_CACHE, or `corridor` in the user's cache folder."""
    return Path(os.environ.get("CORRIDOR_CACHE") or user_cache())


def default_limit() -> int:
    """In bytes: $CORRIDOR_CACHE_MB, or 512 MB."""
    written = os.environ.get("CORRIDOR_CACHE_MB") or _DEFAULT_LIMIT_MB
    with suppress(ValueError):
        if 0 < (limit := float(written) * 2**20) < math.inf:
            return round(limit)
    raise InputError(
        f"CORRIDOR_CACHE_MB is {written!r}", remedy="Set it to a number of megabytes, such as 512."
    )


@dataclass
class CacheUse:
    """How many records were built, read from disk, found damaged, or could not be stored."""

    built: int = 0
    read: int = 0
    damaged: int = 0
    unsaved: int = 0


@dataclass
class TableCache:
    """Gives records of legs (dataclasses of arrays) from memory, from disk, or newly built.

    The folder and the memory each hold at most `limit` bytes, unless the solve at hand needs more.
    """

    folder: Path = field(default_factory=default_folder)
    use: CacheUse = field(default_factory=CacheUse)
    limit: int = field(default_factory=default_limit)
    _held: dict[str, Any] = field(default_factory=dict)
    _asked: set[str] = field(default_factory=set)
    _replanning: bool = False
    _passing: dict[str, int] = field(default_factory=dict)
    """The sizes of the files that replans wrote and have not read again, oldest first."""
    _unchecked: float = math.inf
    """Bytes written since the folder was last measured."""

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
        try:
            records = mapper(build, missing.values())
        except ClusterLostError as lost:
            for k, name in enumerate(missing):
                if k in lost.finished:
                    self._write(name, lost.finished[k])
            raise
        for name, record in zip(missing, records, strict=True):
            self._held[name] = record
            self._write(name, record)
        if missing and self._unchecked > (1 - _TRIM_FROM) * self.limit:
            self._trim()
        return [self._held[name] for name, _ in named]

    def start_over(self) -> None:
        """Reset the counts, and drop from memory what was not asked for since the last call."""
        kept, room = {}, self.limit
        for name in sorted(self._asked & self._held.keys()):
            if (room := room - _bytes_in(self._held[name])) >= 0:
                kept[name] = self._held[name]
        self._drop_passing()
        self._held, self._replanning = kept, self._replanning or bool(self._asked)
        self._asked, self.use = set(), CacheUse()

    def warnings(self) -> list[str]:
        """What a user should know about the folder."""
        counted = (
            (self.use.damaged, "were damaged and have been rebuilt"),
            (self.use.unsaved, "could not be stored; name another folder with --cache"),
        )
        return [f"{self.folder}: {count} tables {what}" for count, what in counted if count]

    def _path(self, name: str) -> Path:
        return self.folder / f"v{FORMAT_VERSION}" / f"{name}.arrays"

    def _read(self, name: str, kind: type) -> bool:
        try:
            content = bytearray(self._path(name).read_bytes())
        except OSError:
            return False
        try:
            self._held[name] = kind(**unpacked(name, content))
        except (ValueError, TypeError):
            self.use.damaged += 1
            return False
        self.use.read += 1
        self._passing.pop(name, None)
        with suppress(OSError):
            os.utime(self._path(name))
        return True

    def _write(self, name: str, record: Any) -> None:
        self.use.built += 1
        content = packed(name, vars(record))
        try:
            write_file(self._path(name), content)
        except InputError:
            self.use.unsaved += 1
            return
        self._unchecked += (size := len(content))
        if self._replanning:
            self._passing[name] = size

    def _drop_passing(self) -> None:
        """So that a planner that runs for weeks does not push out the tables of whole legs."""
        surplus = sum(self._passing.values()) - _PASSING_SHARE * self.limit
        for name in [name for name in self._passing if name not in self._asked]:
            if surplus <= 0:
                break
            surplus -= self._passing.pop(name)
            _remove(self._path(name))

    def _trim(self) -> None:
        """Remove the tables that have gone unused for longest, and never a file of another kind."""
        self._unchecked, tables = 0, []
        for path in self.folder.glob("v[0-9]*/*"):
            with suppress(OSError):
                status = path.stat()
                if _TABLE.fullmatch(path.name):
                    tables.append((status.st_mtime, status.st_size, path))
                elif _DRAFT.fullmatch(path.name) and time.time() - status.st_mtime > _ABANDONED_S:
                    _remove(path)
        total = sum(size for _, size, _ in tables)
        if total <= _TRIM_FROM * self.limit:
            return
        for _, size, path in sorted(tables):
            if total > _TRIM_TO * self.limit and path.stem not in self._asked:
                _remove(path)
                total -= size


def _bytes_in(record: Any) -> int:
    return sum(np.asarray(part).nbytes for part in vars(record).values())


def _remove(path: Path) -> None:
    with suppress(OSError):
        path.unlink()
