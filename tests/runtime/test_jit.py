"""Stored machine code is used again, but never after a change to what it was made from."""

import sys
from types import ModuleType

import numba
import pytest

from corridor.runtime import jit, notices

SOURCE = """
from enum import IntEnum
from typing import NamedTuple
from corridor.runtime.jit import kernel

FACTOR = 2.0

class Pair(NamedTuple):
    first: float
    second: float

class Kind(IntEnum):
    ONE = 1

@kernel
def inner(x: float):
    return x * FACTOR + Kind.ONE.value

@kernel
def outer(pair):
    return inner(pair.first) + inner(1)
"""


@pytest.fixture
def call(tmp_path, monkeypatch):
    """Runs `outer` of a fresh module, and tells the result and whether it was compiled."""
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path))
    monkeypatch.setattr(numba.config, "CACHE_DIR", str(tmp_path))

    def run(source):
        module = ModuleType("sample")
        monkeypatch.setitem(sys.modules, "sample", module)
        exec("from __future__ import annotations\n" + source, vars(module))
        heard = []
        monkeypatch.setattr(notices, "on_first_compilation", lambda: heard.append(True))
        return module.outer(module.Pair(10.0, 20.0)), bool(heard)

    return run


def test_code_is_compiled_once(call):
    assert call(SOURCE) == (24.0, True)
    assert call("# A comment changes nothing.\n" + SOURCE) == (24.0, False)


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("FACTOR = 2.0", "FACTOR = 3.0", 35.0),
        ("x * FACTOR", "x / FACTOR", 7.5),
        ("ONE = 1", "ONE = 2", 26.0),
        ("first: float\n    second: float", "second: float\n    first: float", 44.0),
    ],
)
def test_a_change_to_a_callee_a_constant_or_a_tuple_compiles_again(call, old, new, expected):
    call(SOURCE)
    assert call(SOURCE.replace(old, new)) == (expected, True)


def test_a_damaged_file_is_made_again(call, tmp_path):
    call(SOURCE)
    (path,) = tmp_path.rglob("*.code")
    path.write_bytes(path.read_bytes()[:-100])
    assert call(SOURCE) == (24.0, True)
    assert call(SOURCE) == (24.0, False)


def test_code_is_compiled_without_a_cache_where_none_can_be_written(tmp_path, monkeypatch):
    (tmp_path / "file").write_text("")
    said = []
    monkeypatch.setattr(notices, "on_no_cache", said.append)
    monkeypatch.setattr(numba.config, "CACHE_DIR", str(tmp_path / "file" / "cache"))
    assert jit.compiled(lambda x: x + 1)(1) == 2
    assert "cannot be stored" in said[0]
