"""Writes the list of compiled functions that a first solve needs, for `corridor.runtime.ahead`.

Run `python scripts/compiled_calls.py` after changing the arguments of one that Python calls.
"""

from __future__ import annotations

import json
import sys
import tempfile
from pathlib import Path
from typing import Any

import numpy as np
from numba.core import types
from numba.np.numpy_support import as_dtype

import corridor
from corridor.formats.profile import find_profile
from corridor.pipeline.solving import COMPILED_CALLS, new_workspace, solve_in
from corridor.runtime import code_store
from corridor.runtime.ahead import argument_types
from corridor.runtime.parallel import serial_map

ROOT = Path(__file__).parent.parent


def calls() -> dict[str, list[Any]]:
    """In the order of use, which takes a process that has called nothing yet."""
    found: dict[str, list[Any]] = {}
    kept = code_store.kept

    def noted(function: Any, arguments: tuple[Any, ...], make: Any) -> Any:
        kinds = [described(kind) for kind in arguments]
        if argument_types(kinds) == arguments:
            found.setdefault(f"{function.__module__}:{function.__name__}", kinds)
        return kept(function, arguments, make)

    code_store.kept = noted
    with tempfile.TemporaryDirectory() as cache:
        workspace = new_workspace(cache, mapper=serial_map)
        solve_in(workspace, corridor.load(ROOT / "instances" / "tiny"), find_profile("default"))
    return found


def described(kind: Any) -> Any:
    if isinstance(kind, types.BaseNamedTuple):
        owner = kind.instance_class
        return [f"{owner.__module__}:{owner.__name__}", *map(described, kind)]
    if isinstance(kind, types.Array):
        return described(kind.dtype) + "[]" * kind.ndim
    if not isinstance(kind, types.Record):
        return str(kind)
    return min(
        f"{home}:{name}"
        for home, module in sys.modules.items()
        if home.startswith("corridor.")
        for name, value in vars(module).items()
        if isinstance(value, np.dtype) and value.descr == as_dtype(kind).descr
    )


if __name__ == "__main__":
    lines = [f"{json.dumps(name)}: {json.dumps(kinds)}" for name, kinds in calls().items()]
    target = Path(sys.argv[1]) if sys.argv[1:] else COMPILED_CALLS
    target.write_text("{\n" + ",\n".join(lines) + "\n}\n")
