"""How inner loops are compiled: cached on disk, and without the interpreter lock."""

from __future__ import annotations

import hashlib
import tempfile
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
from numba.core import event

from corridor.runtime import notices
from corridor.runtime.folders import user_cache

Function = TypeVar("Function", bound=Callable[..., Any])

_PACKAGE = Path(__file__).parent.parent
_CONSTANTS = ("model/units.py", "model/tolerances.py", "simulation/records.py")
"""Modules without compiled code whose values get compiled in."""


def compiled(function: Function) -> Function:
    """Compile a function that may allocate arrays."""
    return _compile(function)


def kernel(function: Function) -> Function:
    """Compile a function that allocates nothing, and so needs no reference counting."""
    return _compile(function, _nrt=False)


def _compile(function: Function, **options: bool) -> Function:
    theirs = numba.config.CACHE_DIR
    folder = _folder(theirs)
    numba.config.CACHE_DIR = folder or theirs
    try:
        jit = numba.njit(cache=bool(folder), nogil=True, error_model="numpy", **options)
        return cast(Function, jit(function))
    finally:
        numba.config.CACHE_DIR = theirs


@cache
def _folder(chosen: str) -> str:
    """Numba notices a change to a function's own file, but not to one that it calls into. So the
    folder is named for the content of all files with compiled code. Empty if none can be
    written."""
    digest = hashlib.sha256()
    for path in sorted(_PACKAGE.rglob("*.py")):
        source = path.read_bytes()
        if b"runtime.jit import" in source or path.as_posix().endswith(_CONSTANTS):
            digest.update(source)
    own = _PACKAGE / "__pycache__"
    homes = [Path(chosen)] if chosen else [own, user_cache()]
    for home in homes:
        folder = home / f"compiled-{digest.hexdigest()[:16]}"
        with suppress(OSError):
            folder.mkdir(parents=True, exist_ok=True)
            tempfile.TemporaryFile(dir=folder).close()
            return str(folder)
    notices.on_no_cache(
        f"{homes[-1]}: compiled code cannot be stored, so each run compiles it again; name a "
        "folder that can be written in NUMBA_CACHE_DIR"
    )
    return ""


class _FirstCompilation(event.Listener):
    def on_start(self, _: object) -> None:
        notify, notices.on_first_compilation = notices.on_first_compilation, None
        if notify:
            notify()

    def on_end(self, _: object) -> None:
        pass


event.register("numba:compile", _FirstCompilation())
