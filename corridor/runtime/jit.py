"""How inner loops are compiled: once, kept on disk, and without the interpreter lock."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba
from numba.core import sigutils, types, typing
from numba.core.compiler_lock import global_compiler_lock
from numba.core.registry import CPUDispatcher

from corridor.runtime import code_store, linking, notices

Function = TypeVar("Function", bound=Callable[..., Any])


def compiled(function: Function) -> Function:
    """Compile a function that may allocate arrays."""
    return _compile(function, counts_references=True)


def kernel(function: Function) -> Function:
    """Compile a function that allocates nothing, and so needs no reference counting."""
    return _compile(function, counts_references=False)


def _compile(function: Function, counts_references: bool) -> Function:
    if numba.config.DISABLE_JIT:
        return function
    options = {"nopython": True, "error_model": "numpy", "_nrt": counts_references}
    return cast(Function, _Compiled(function, {}, options))


class _Compiled(CPUDispatcher):
    """Numba would make machine code for every function, each with its callees in it again. Here
    only the functions that Python calls get machine code; the others are parts of those."""

    def __init__(self, py_func: Any, locals: dict[str, Any], targetoptions: dict[str, Any]) -> None:
        super().__init__(py_func, locals=locals, targetoptions=targetoptions)
        self._parts: dict[tuple[Any, ...], Any] = {}

    def compile(self, sig: Any) -> Any:
        """Numba asks for this when Python calls with new types."""
        arguments = tuple(sigutils.normalize_signature(sig)[0])
        with global_compiler_lock:
            if arguments not in self.overloads:
                self.add_overload(code_store.kept(self, arguments, lambda: self._whole(arguments)))
            return self.overloads[arguments].entry_point

    def get_call_template(self, args: Any, kws: Any) -> tuple[Any, ...]:
        """Numba asks for this when compiled code calls. A literal or a whole number, given for a
        float, would otherwise make another copy of the function."""
        declared, given = self.fold_argument_types(args, kws)
        arguments = tuple(
            types.float64
            if parameter.annotation == "float" and isinstance(kind, types.Integer)
            else types.unliteral(kind)
            for parameter, kind in zip(declared.parameters.values(), given, strict=True)
        )
        name = self.py_func.__name__
        template = typing.make_concrete_template(name, name, [self._part(arguments).signature])
        return template, declared, given, {}

    def get_overload(self, sig: Any) -> Any:
        return self._parts[tuple(sigutils.normalize_signature(sig)[0])].library

    def _part(self, arguments: tuple[Any, ...]) -> Any:
        if arguments not in self._parts:
            self._parts[arguments] = linking.part(self, arguments)
        return self._parts[arguments]

    def _whole(self, arguments: tuple[Any, ...]) -> Any:
        notify, notices.on_first_compilation = notices.on_first_compilation, None
        if notify:
            notify()
        return linking.whole(self._part(arguments))
