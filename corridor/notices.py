"""A hook by which a front end hears that code is being compiled, without importing Numba."""

from collections.abc import Callable

on_first_compilation: Callable[[], None] | None = None
