"""Stored machine code is used again, but never after a change to what it was made from."""

import importlib
import json
import subprocess
import sys
from pathlib import Path
from types import ModuleType

import numba
import pytest

from corridor.pipeline.solving import COMPILED_CALLS
from corridor.runtime import ahead, jit, notices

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


def test_the_list_of_what_a_solve_compiles_is_current(tmp_path):
    script = Path(__file__).parents[2] / "scripts" / "compiled_calls.py"
    subprocess.run([sys.executable, script, tmp_path / "calls.json"], check=True)
    found = json.loads((tmp_path / "calls.json").read_text())
    assert found == json.loads(COMPILED_CALLS.read_text()), "Run python scripts/compiled_calls.py"


def test_another_process_compiles_ahead_what_this_one_then_loads(tmp_path, monkeypatch):
    (tmp_path / "ahead_sample.py").write_text(SOURCE)
    calls = {"ahead_sample:outer": [["ahead_sample:Pair", "float64", "float64"]]}
    (tmp_path / "calls.json").write_text(json.dumps(calls))
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path))
    monkeypatch.setattr(numba.config, "CACHE_DIR", str(tmp_path))
    assert ahead._start(tmp_path / "calls.json").wait() == 0
    monkeypatch.setattr(notices, "on_first_compilation", lambda: pytest.fail("compiled again"))
    sample = importlib.import_module("ahead_sample")
    assert sample.outer(sample.Pair(10.0, 20.0)) == 24.0
