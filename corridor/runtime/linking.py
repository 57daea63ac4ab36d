"""From functions to machine code: each is translated once, and a call tree is optimised once."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from llvmlite import binding
from numba.core import compiler, types
from numba.core.codegen import JITCodeLibrary

_NEEDLESS = {"InlineClosureLikes", "NopythonRewrites", "WithLifting"}
"""Numba's passes for what the compiled code here does without: comprehensions and inner functions,
fused array expressions, and `with`."""
_ANEW = types.Function.get_call_type
_CALL_TYPES: dict[object, Any] = {}


def part(function: Any, arguments: tuple[Any, ...]) -> Any:
    """Translate a function for these types, so that other compiled functions can call it."""
    target = function.targetctx
    flags = compiler.Flags()
    function.targetdescr.options.parse_as_flags(flags, function.targetoptions)
    flags.no_compile = flags.no_cpython_wrapper = flags.no_cfunc_wrapper = True
    library = _Part(target.codegen(), function.py_func.__qualname__)
    with _remembering_types(flags.nrt):
        translator = _Translator(function.typingctx, target, library, arguments, None, flags, {})
        made = translator.compile_extra(function.py_func)
    target.insert_user_function(library, made.fndesc, [library])
    return made


def whole(root: Any) -> Any:
    """Machine code for a part and all that it calls, which Python can call."""
    target, described = root.target_context, root.fndesc
    public = {described.llvm_cpython_wrapper_name, target.get_env_name(described)}
    library = _Whole(target.codegen(), root.library.name, public)
    library.enable_object_caching()
    library.add_linking_library(root.library)
    with target.push_code_library(library):
        target.create_cpython_wrapper(
            library, described, root.environment, root.call_helper, release_gil=True
        )
    entry = target.get_executable(library, described, root.environment)
    return root._replace(library=library, entry_point=entry, type_annotation="")


@contextmanager
def _remembering_types(counts_references: bool) -> Iterator[None]:
    """Numba tries all meanings of `+` or `[]` anew, several times at each place where it stands.
    Meanwhile it does so once for the same operands. Only one thread compiles at a time."""
    theirs = types.Function.get_call_type

    def call_type(function: Any, context: Any, arguments: Any, keywords: Any) -> Any:
        key = function, tuple(arguments), tuple(dict(keywords).items()), counts_references
        found = _CALL_TYPES.get(key) or _ANEW(function, context, arguments, keywords)
        if found and isinstance(found.return_type, types.Number | types.Boolean | types.NoneType):
            _CALL_TYPES[key] = found
        return found

    types.Function.get_call_type = call_type
    try:
        yield
    finally:
        types.Function.get_call_type = theirs


class _Translator(compiler.CompilerBase):
    def define_pipelines(self) -> list[Any]:
        passes = compiler.DefaultPassBuilder.define_nopython_pipeline(self.state)
        passes.passes = [one for one in passes.passes if one[0].__name__ not in _NEEDLESS]
        return [passes]


class _Part(JITCodeLibrary):
    """Holds a function's intermediate code and knows its callees."""

    def _optimize_functions(self, module: Any) -> None:
        module.data_layout = self._codegen._data_layout

    def finalize(self) -> None:
        self._finalized = True


class _Whole(_Part):
    def __init__(self, codegen: Any, name: str, public: set[str]) -> None:
        super().__init__(codegen, name)
        self._public = public

    def finalize(self) -> None:
        """All but the `public` symbols become private, so that what is inlined is then dropped."""
        module, libraries = self._final_module, list(self._linking_libraries)
        for library in libraries:
            if isinstance(library, _Part):
                module.link_in(library._final_module, preserve=True)
                libraries += dict.fromkeys(
                    callee for callee in library._linking_libraries if callee not in libraries
                )
        for library in libraries:
            if not isinstance(library, _Part):
                module.link_in(library._get_module_for_linking(), preserve=True)
        for symbol in (*module.functions, *module.global_variables):
            if not symbol.is_declaration and symbol.name not in self._public:
                symbol.linkage = "internal"
        self._optimize_final_module()
        self._finalize_final_module()

    def _get_module_for_linking(self) -> Any:
        """Numba stores this beside the machine code. Nothing links to a whole, so the public
        names will do, and are quicker to read."""
        return binding.parse_assembly(
            "\n".join(f'@"{name}" = global i8 0' for name in self._public)
        )

    def _optimize_final_module(self) -> None:
        """Numba would run a second, cheaper set of passes first."""
        passes, builder = self._codegen._module_pass_manager()
        passes.run(self._final_module, builder)
