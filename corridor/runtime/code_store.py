"""Machine code on disk, one file for each function that Python calls and its argument types."""

from __future__ import annotations

import hashlib
import pickle
import sys
import tempfile
from collections.abc import Callable, Iterator
from contextlib import suppress
from enum import EnumType
from functools import cache
from pathlib import Path
from types import CodeType, ModuleType
from typing import Any

import llvmlite
import numba
import numpy as np
from numba.core import serialize, types
from numba.core.compiler import CompileResult
from numba.core.dispatcher import Dispatcher
from numba.core.runtime import rtsys

from corridor.model.errors import InputError
from corridor.runtime import notices
from corridor.runtime.atomic import write_file
from corridor.runtime.folders import user_cache

_HERE = Path(__file__).parent
_SEAL = hashlib.sha256().digest_size


def kept(function: Any, arguments: tuple[Any, ...], make: Callable[[], Any]) -> Any:
    """The function's machine code from its file. It is made and stored if that is not whole."""
    folder = _folder(numba.config.CACHE_DIR)
    if folder is None:
        return make()
    key = (_compiler(), function.targetctx.codegen().magic_tuple(), _fingerprint(function))
    name = _digest((key, [_layout(kind) for kind in arguments]))
    path = folder / f"{function.py_func.__name__}-{name}.code"
    with suppress(OSError):
        stored = path.read_bytes()
        if hashlib.sha256(stored[_SEAL:]).digest() == stored[:_SEAL]:
            rtsys.initialize(function.targetctx)
            return CompileResult._rebuild(function.targetctx, *pickle.loads(stored[_SEAL:]))
    made = make()
    content = serialize.dumps(made._reduce())
    try:
        write_file(path, hashlib.sha256(content).digest() + content)
    except InputError:
        _cannot_store(folder)
    return made


@cache
def _folder(chosen: str) -> Path | None:
    homes = [Path(chosen)] if chosen else [_HERE.parent / "__pycache__", user_cache()]
    for home in homes:
        folder = home / "compiled"
        with suppress(OSError):
            folder.mkdir(parents=True, exist_ok=True)
            tempfile.TemporaryFile(dir=folder).close()
            return folder
    _cannot_store(homes[-1])
    return None


@cache
def _cannot_store(folder: Path) -> None:
    notices.on_no_cache(
        f"{folder}: compiled code cannot be stored, so each run compiles it again; name a "
        "folder that can be written in NUMBA_CACHE_DIR"
    )


@cache
def _compiler() -> str:
    own = [(_HERE / name).read_bytes() for name in ("jit.py", "linking.py", "code_store.py")]
    versions = (sys.version, numba.__version__, llvmlite.__version__, np.__version__)
    return _digest((own, versions, numba.config.BOUNDSCHECK, int(numba.config.OPT)))


@cache
def _fingerprint(function: Any) -> str:
    """Changes with the function's code, and with all code and constants that it reaches."""
    source = function.py_func
    enclosed = [cell.cell_contents for cell in source.__closure__ or ()]
    names = [name for code in _nested(source.__code__) for name in code.co_names]
    used = [source.__globals__[name] for name in names if name in source.__globals__]
    modules = [one for one in (*used, *enclosed) if isinstance(one, ModuleType)]
    used += [vars(one)[name] for one in modules for name in names if name in vars(one)]
    return _digest(
        (
            (source.__module__, source.__qualname__, source.__annotations__),
            function.targetoptions,
            _value((source.__code__, source.__defaults__, *used, *enclosed)),
        )
    )


def _nested(code: CodeType) -> Iterator[CodeType]:
    yield code
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _nested(constant)


def _value(value: Any) -> object:
    """What of a value gets compiled in, in a form whose `repr` is the same in every process."""
    if isinstance(value, Dispatcher):
        return _fingerprint(value)
    if isinstance(value, CodeType):
        return value.co_code, value.co_names, value.co_varnames, _value(value.co_consts)
    if isinstance(value, tuple):
        return getattr(value, "_fields", ()), [_value(one) for one in value]
    if isinstance(value, np.ndarray):
        return str(value.dtype), value.shape, value.tobytes()
    if isinstance(value, EnumType):
        return dict(value.__members__)
    if isinstance(value, ModuleType) or callable(value):
        name = getattr(value, "__module__", ""), getattr(value, "__name__", "")
        return name, getattr(value, "_fields", ()), getattr(value, "_field_defaults", ())
    return value


def _layout(kind: Any) -> object:
    """A type's name leaves out the fields of named tuples."""
    if isinstance(kind, types.BaseTuple):
        owner = _value(getattr(kind, "instance_class", None))
        return owner, [_layout(one) for one in kind]
    return str(kind)


def _digest(value: object) -> str:
    return hashlib.sha256(repr(value).encode()).hexdigest()[:24]
