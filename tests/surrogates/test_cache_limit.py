"""The size limit of the table cache, with synthetic records of a known size."""

import os
from dataclasses import dataclass
from types import SimpleNamespace

import numpy as np
import pytest

from corridor.model.errors import InputError
from corridor.surrogates.cache import TableCache

SIZE = 10_000


@dataclass
class Block:
    values: np.ndarray


def ask(cache, *numbers):
    legs = [SimpleNamespace(key=f"{number:032x}", number=number) for number in numbers]
    found = cache.get(legs, Block, lambda leg: Block(np.full(SIZE // 8, float(leg.number))), map)
    assert [block.values[0] for block in found] == list(numbers)


def stored(folder):
    return {int(path.name[:32], 16): path for path in folder.rglob("*-block.arrays")}


def test_many_processes_keep_the_folder_within_the_limit_and_keep_what_is_used(tmp_path):
    for number in range(1, 60):
        ask(TableCache(tmp_path, limit=20 * SIZE), 0)
        ask(TableCache(tmp_path, limit=20 * SIZE), number)
        os.utime(stored(tmp_path)[number], (number, number))
        assert sum(path.stat().st_size for path in stored(tmp_path).values()) <= 20 * SIZE
    assert {0, *range(50, 60)} <= stored(tmp_path).keys()


def test_replans_leave_few_tables_and_spare_those_of_the_first_solve(tmp_path):
    cache = TableCache(tmp_path, limit=160 * SIZE)
    cache.start_over()
    ask(cache, 0, 1, 2)
    for number in range(3, 100):
        cache.start_over()
        ask(cache, number)
    assert {0, 1, 2, 99} <= stored(tmp_path).keys() and len(stored(tmp_path)) <= 3 + 10 + 1


def test_a_solve_gets_all_it_needs_and_memory_then_shrinks_to_the_limit(tmp_path):
    cache = TableCache(tmp_path, limit=3 * SIZE)
    ask(cache, *range(10))
    cache.start_over()
    ask(cache, *range(10))
    assert (cache.use.built, cache.use.read) == (0, 7)


def test_only_its_own_files_are_removed(tmp_path):
    ask(TableCache(tmp_path, limit=1), 0)
    home = stored(tmp_path)[0].parent
    own, draft = home / "measurements.npz", home / f".{'a' * 32}.part"
    for path in (own, draft):
        path.write_bytes(bytes(SIZE))
        os.utime(path, (0, 0))
    ask(TableCache(tmp_path, limit=1), 1)
    assert set(home.iterdir()) == {own, stored(tmp_path)[1]}


@pytest.mark.parametrize("written", ["lots", "0", "-5", "nan", "inf"])
def test_the_limit_comes_from_the_environment(monkeypatch, written):
    monkeypatch.setenv("CORRIDOR_CACHE_MB", "1.5")
    assert TableCache().limit == 1_572_864
    monkeypatch.setenv("CORRIDOR_CACHE_MB", written)
    with pytest.raises(InputError, match="CORRIDOR_CACHE_MB"):
        TableCache()
