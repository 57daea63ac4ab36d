"""The FZR2D safety-block file, in both its spellings.

Unger's is a table: the number of blocks, then `j beta |S| |E| S blocks... E blocks...` for each.
That of Blendinger et al. has lines `1 BLOCK 3`, `4 UNBLOCK 5` and `6 INITIAL`.

Each block has a count, and a train may leave it only while that is zero. In the lines above,
entering 1 raises the count of 3, leaving 4 lowers that of 5, and 6 starts with a count of one.
"""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from corridor.formats.fzr.rows import Row, read_rows
from corridor.formats.text import read_text
from corridor.model.errors import InputError, Source

_CHANGES = {"BLOCK": 1, "UNBLOCK": -1}


@dataclass(frozen=True)
class Rule:
    """Entering the block `cause` raises the count of `block` (+1), or leaving it lowers it (−1).

    Without a cause, the count of `block` is `change` higher at the start.
    """

    cause: int | None
    block: int
    change: int
    source: Source


def read_safety_blocks(file: Path) -> list[Rule]:
    """A file of comments alone has no rules."""
    if not any(line.partition("#")[0].strip() for line in read_text(file).splitlines()):
        return []
    rows = read_rows(file)
    if len(rows[0].words) == 1:
        return _table(rows[0], rows[1:])
    return [_statement(row) for row in rows]


def _statement(row: Row) -> Rule:
    verb = row.words[1].upper() if len(row.words) > 1 else ""
    if verb == "INITIAL" and len(row.words) == 2:
        return Rule(None, row.integer(0, "the block"), 1, row.source)
    if verb in _CHANGES and len(row.words) == 3:
        cause, block = row.integer(0, "the first block"), row.integer(2, "the second block")
        return Rule(cause, block, _CHANGES[verb], row.source)
    raise InputError(
        "this is no line of a safety-block file",
        row.source,
        "Write `1 BLOCK 3`, `4 UNBLOCK 5` or `6 INITIAL`, or begin a table with the number of "
        "blocks.",
    )


def _table(head: Row, rows: list[Row]) -> list[Rule]:
    count = head.integer(0, "the number of safety blocks")
    if count != len(rows):
        raise InputError(
            f"{count} safety blocks are announced, but {len(rows)} follow",
            head.source,
            "Correct the number.",
        )
    rules: list[Rule] = []
    seen = set()
    for row in rows:
        block = row.integer(0, "the block")
        if block in seen:
            raise InputError(f"block {block} has a second row", row.source, "Keep one.")
        seen.add(block)
        rules += _table_row(row, block)
    return rules


def _table_row(row: Row, block: int) -> list[Rule]:
    initial = row.integer(1, "the initial number of blockings")
    blocked, freed = (
        row.integer(2, "the size of the set S"),
        row.integer(3, "the size of the set E"),
    )
    words, second = [word.upper() for word in row.words], 5 + blocked
    if len(words) != second + 1 + freed or words[4] != "S" or words[second] != "E":
        raise InputError(
            f"the row should go on with S and {blocked} blocks, then E and {freed} blocks",
            row.source,
            "Correct the two sizes, and write S and E also for an empty set.",
        )
    rules = [Rule(None, block, initial, row.source)] if initial else []
    for change, columns in ((1, range(5, second)), (-1, range(second + 1, len(words)))):
        rules += [Rule(block, row.integer(k, "a block"), change, row.source) for k in columns]
    return rules
