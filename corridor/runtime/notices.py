"""Hooks by which a front end hears how code is being compiled, without importing Numba."""

import warnings
from collections.abc import Callable

on_first_compilation: Callable[[], None] | None = None
on_no_cache: Callable[[str], None] = warnings.warn
