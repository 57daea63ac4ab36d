"""What all FZR files share: lines of words, and comments after `#`."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path

from corridor.formats.text import parse_number, read_text
from corridor.model.errors import InputError, Source

_DECIMAL_COMMA = re.compile(r"(?![+-]?[1-9]\d{0,2},\d{3}$)[+-]?\d+,\d+")
"""Not 1,234, where the comma may set off thousands."""


@dataclass(frozen=True)
class Row:
    """A line that holds data."""

    words: tuple[str, ...]
    source: Source

    def number(self, column: int, what: str, least: float, most: float) -> float:
        """The number in a column; `what` names it in an error."""
        if column >= len(self.words):
            raise InputError(f"{what} is missing", self.source, f"Add it as column {column + 1}.")
        word = self.words[column]
        plain = word.replace(",", ".") if _DECIMAL_COMMA.fullmatch(word) else word
        value = parse_number(plain, what, self.source)
        if not least <= value <= most:
            raise InputError(
                f"{what} is {word}", self.source, f"Give a value from {least:g} to {most:g}."
            )
        return value

    def integer(self, column: int, what: str) -> int:
        """The whole number, zero or more, in a column."""
        value = self.number(column, what, 0, 1e9)
        if not value.is_integer():
            raise InputError(f"{what} is {value:g}", self.source, "Give a whole number.")
        return int(value)


def read_rows(file: Path) -> list[Row]:
    """The lines that hold data; there is at least one."""
    lines = enumerate(read_text(file).split("\n"), 1)
    rows = [
        Row(words, Source(str(file), number))
        for number, line in lines
        if (words := tuple(line.partition("#")[0].split()))
    ]
    if not rows:
        raise InputError("the file holds no data", Source(str(file)), "Check its name.")
    return rows
