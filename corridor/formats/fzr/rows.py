"""What all FZR files share: lines of words, and comments after `#`."""

from __future__ import annotations

import math
from dataclasses import dataclass
from pathlib import Path

from corridor.errors import InputError, Source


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
        try:
            value = float(word.replace("−", "-"))
        except ValueError:
            value = math.nan
        if not math.isfinite(value):
            raise InputError(
                f"{what} is {word[:40]!r}, which is not a number",
                self.source,
                "Write it with a decimal point and no thousands separator.",
            )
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
    lines = enumerate(file.read_text(errors="replace").splitlines(), 1)
    rows = [
        Row(words, Source(str(file), number))
        for number, line in lines
        if (words := tuple(line.partition("#")[0].split()))
    ]
    if not rows:
        raise InputError("the file holds no data", Source(str(file)), "Check its name.")
    return rows
