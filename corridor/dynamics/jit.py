"""How inner loops are compiled: cached on disk, and without the interpreter lock."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba
from numba.core import event

from corridor import notices

Function = TypeVar("Function", bound=Callable[..., Any])


def compiled(function: Function) -> Function:
    """Compile a function that may allocate arrays."""
    return cast(Function, numba.njit(cache=True, nogil=True, error_model="numpy")(function))


def kernel(function: Function) -> Function:
    """Compile a function that allocates nothing, and so needs no reference counting."""
    return cast(
        Function, numba.njit(cache=True, nogil=True, error_model="numpy", _nrt=False)(function)
    )


class _FirstCompilation(event.Listener):
    def on_start(self, _: object) -> None:
        notify, notices.on_first_compilation = notices.on_first_compilation, None
        if notify:
            notify()

    def on_end(self, _: object) -> None:
        pass


event.register("numba:compile", _FirstCompilation())
