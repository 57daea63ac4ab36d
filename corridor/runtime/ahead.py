"""Compiling ahead on a second core: another process stores the code that this one will ask for.

A list of calls is a JSON object from "module:function" to its argument types, in the order of use.
A type is a NumPy type or the "module:name" of one, with "[]" for each dimension; or it is a list of
a named tuple's "module:name" and its members' types. A list that is out of date only wastes time.
"""

from __future__ import annotations

import gc
import json
import os
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from pkgutil import resolve_name
from typing import Any

from corridor.runtime import notices
from corridor.runtime.parallel import cores


@contextmanager
def compiling_ahead(calls: Path) -> Iterator[None]:
    """If anything has to be compiled meanwhile, another process works from the end of `calls`.

    The compiler makes millions of objects, and a solve hardly any cycles, so from then on no
    garbage is collected."""
    notify, started, collecting = notices.on_first_compilation, [], gc.isenabled()

    def begin() -> None:
        if notify:
            notify()
        gc.disable()
        if cores() > 1:
            # Without the other process, this one compiles all by itself.
            with suppress(OSError):
                started.append(_start(calls))

    notices.on_first_compilation = begin
    try:
        yield
    finally:
        if notices.on_first_compilation is begin:
            notices.on_first_compilation = notify
        elif collecting:
            gc.freeze()
            gc.enable()
        for process in started:
            process.kill()
            process.wait()


def _start(calls: Path) -> subprocess.Popen[bytes]:
    return subprocess.Popen(
        [sys.executable, "-P", "-m", __name__, calls],
        env=os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
    )


def argument_types(kinds: list[Any]) -> tuple[Any, ...]:
    import numba

    return tuple(numba.typeof(_example(kind)) for kind in kinds)


def _example(kind: str | list[Any]) -> Any:
    import numpy as np

    if isinstance(kind, list):
        return resolve_name(kind[0])(*map(_example, kind[1:]))
    name = kind.replace("[]", "")
    return np.zeros((2,) * kind.count("[]"), resolve_name(name) if ":" in name else name)[()]


if __name__ == "__main__":
    gc.disable()
    for function, kinds in reversed(json.loads(Path(sys.argv[1]).read_text()).items()):
        resolve_name(function).compile(argument_types(kinds))
