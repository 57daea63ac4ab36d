"""The one CSV reader, for files as spreadsheets save them, and the one CSV writer."""

from __future__ import annotations

import csv
import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice
from pathlib import Path

from corridor.formats.text import MAX_BYTES, parse_number, quote, read_text
from corridor.model.errors import InputError, Source, nearest

MAX_ROWS = 10_000_000
_TITLE_ROWS = 50
_SEPARATORS = ",;\t|"
_LINE = re.compile(r"[^\n]*\n|[^\n]+")
_FORMULA = re.compile(r"'*\s*[=+\-@]|'*[\t\r]")
_GROUPED = {
    ".": re.compile(r"[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?"),
    ",": re.compile(r"[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?"),
}
_EITHER = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
_DECIMAL = re.compile(r"[+-]?[\d.,]*([.,])\d+([eE][+-]?\d+)?")
_SPACED = re.compile(r"(?<=\d)[ \u00a0\u202f'’](?=\d{3}(\D|$))")


@dataclass(frozen=True)
class Row:
    """One line of a table. Columns go by the names that the reader was given."""

    cells: Mapping[str, str]
    source: Source
    decimal_mark: str = "."
    """Empty where the file does not show which it uses."""
    surplus: tuple[str, ...] = ()
    """Filled cells to the right of the last head."""

    def text(self, column: str) -> str:
        """A cell, or nothing if it is empty or the column is absent."""
        return self.cells.get(column, "")

    def require(self, column: str) -> str:
        if not self.text(column):
            raise InputError(f"{column} is empty", self.source, "Fill it in.")
        return self.cells[column]

    def number(self, column: str) -> float:
        text = _SPACED.sub("", self.require(column))
        if _EITHER.fullmatch(text) and not self.decimal_mark:
            raise InputError(
                f"{column} is {quote(text)}, where the mark may set off thousands or decimals",
                self.source,
                f"Write {re.sub('[.,]', '', text)} or {text}0.",
            )
        if self.decimal_mark and _GROUPED[self.decimal_mark].fullmatch(text):
            text = text.replace("," if self.decimal_mark == "." else ".", "")
        return parse_number(text.replace(",", "."), column, self.source)


def read_table(
    path: Path,
    columns: Sequence[str],
    optional: Sequence[str] = (),
    warnings: list[str] | None = None,
    ragged: bool = False,
) -> list[Row]:
    """The rows of a file; see `parse_table`."""
    return parse_table(
        read_text(path, warnings, MAX_BYTES), str(path), columns, optional, ragged, warnings
    )


def parse_table(
    text: str,
    name: str,
    columns: Sequence[str],
    optional: Sequence[str] = (),
    ragged: bool = False,
    warnings: list[str] | None = None,
) -> list[Row]:
    """The rows below the line that names all `columns`, in any order and letter case.

    Title rows, empty rows and other columns are passed over. Cells beyond the last head are
    refused unless the table may be `ragged`.

    >>> rows = parse_table("Trains\\nTrain;Speed\\nIC 1;12,5", "a.csv", ["train", "speed"])
    >>> rows[0].text("train"), rows[0].number("speed"), str(rows[0].source)
    ('IC 1', 12.5, 'a.csv:3')
    """
    separator = _find_heads(text, name, columns)[0]
    records = list(_named_cells(text, name, columns, optional, ragged, warnings))
    mark = _decimal_mark((cell for named, _, _ in records for cell in named.values()), separator)
    return [Row(named, source, mark, surplus) for named, source, surplus in records]


def stream_table(
    text: str, name: str, columns: Sequence[str], optional: Sequence[str] = ()
) -> Iterator[Row]:
    """The rows of a long table one by one, as `parse_table` finds them. Their decimal mark is not
    known."""
    for named, source, _ in _named_cells(text, name, columns, optional, False, None):
        yield Row(named, source, "")


def _named_cells(
    text: str,
    name: str,
    columns: Sequence[str],
    optional: Sequence[str],
    ragged: bool,
    warnings: list[str] | None,
) -> Iterator[tuple[dict[str, str], Source, tuple[str, ...]]]:
    if text.count("\n") > MAX_ROWS:
        raise InputError(f"the file has more than {MAX_ROWS:,} rows", Source(name), "Split it.")
    separator, head_line, heads = _find_heads(text, name, columns)
    for column in (*columns, *optional):
        if heads.count(_key(column)) > 1:
            raise InputError(
                f"two columns are named {column}", Source(name, head_line), "Keep one."
            )
        if warnings is not None and _key(column) not in heads:
            warnings += [
                f"{Source(name, head_line)}: the column {head} is not read. Did you mean {column}?"
                for head in heads
                if head and (_key(column).startswith(head[:3]) or nearest(head, [_key(column)]))
                if head not in map(_key, (*columns, *optional))
            ]
    index = {c: heads.index(_key(c)) for c in (*columns, *optional) if _key(c) in heads}
    width = max(k for k, head in enumerate(heads) if head) + 1
    guarded = "'" in text
    for line, cells in _records(text, name, separator):
        if line <= head_line or not any(cells) or _is_remark(cells):
            continue
        if _key(cells[0]) == heads[0] and [_key(cell) for cell in cells] == heads:
            continue
        surplus = tuple(filter(None, cells[width:]))
        if surplus and not ragged:
            raise InputError(
                f"the row has {len(cells)} cells, but there are {width} column heads",
                Source(name, line),
                f"Put quotes around cells that hold {separator!r}.",
            )
        cells = list(map(_unguard, cells)) if guarded else cells
        named = {column: cells[k] for column, k in index.items() if k < len(cells)}
        yield named, Source(name, line), surplus


def has_columns(text: str, columns: Sequence[str]) -> bool:
    """Whether a text is a table with these columns."""
    try:
        _find_heads(text, "", columns)
    except InputError:
        return False
    return True


def format_table(columns: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    """CSV text. A string that a spreadsheet would take for a formula gets a leading apostrophe,
    which the reader removes; numbers, also as strings, stay numbers. None is an empty cell.

    >>> print(format_table(["train", "late_s"], [["=1+1", -2.5]]), end="")
    train,late_s
    '=1+1,-2.5
    """
    lines = (",".join(_cell(cell) for cell in row) for row in (columns, *rows))
    return "\n".join(lines) + "\n"


def _cell(value: object) -> str:
    if not isinstance(value, str):
        return "" if value is None else str(value)
    if _FORMULA.match(value) and not re.fullmatch(r"-\d+(\.\d+)?(e[+-]?\d+)?", value):
        value = "'" + value
    return '"' + value.replace('"', '""') + '"' if re.search(r'[,;"\t\r\n]', value) else value


def _unguard(cell: str) -> str:
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell) else cell


def _is_remark(cells: list[str]) -> bool:
    return cells[0].startswith("# ") and not any(cells[1:])


@lru_cache(maxsize=4096)
def _key(head: str) -> str:
    return re.sub(r"[\W_]", "", head).lower()


def _records(text: str, name: str, separator: str) -> Iterator[tuple[int, list[str]]]:
    lines = (found[0] for found in _LINE.finditer(text))
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    line, clean = 1, str.strip if text.isascii() else _composed
    try:
        for cells in reader:
            yield line, list(map(clean, cells))
            line = reader.line_num + 1
    except csv.Error as error:
        raise InputError(
            f"not a CSV table: {error}", Source(name, line), "Check the quotes."
        ) from None


def _composed(cell: str) -> str:
    return unicodedata.normalize("NFC", cell.strip())


def _find_heads(text: str, name: str, columns: Sequence[str]) -> tuple[str, int, list[str]]:
    """The separator, the line of the column heads, and the heads."""
    missing, nearest_line = list(columns), 1
    for separator in _SEPARATORS:
        for line, cells in islice(_records(text[:100_000], name, separator), _TITLE_ROWS):
            heads = [_key(cell) for cell in cells]
            absent = [column for column in columns if _key(column) not in heads]
            if not absent:
                return separator, line, heads
            if len(absent) < len(missing):
                missing, nearest_line = absent, line
    raise InputError(
        f"no column is named {' or '.join(missing)}",
        Source(name, nearest_line),
        f"Begin the table with the line {','.join(columns)}",
    )


def _decimal_mark(cells: Iterable[str], separator: str) -> str:
    """The mark that the unambiguous numbers use, else the one that goes with commas, else none."""
    marks = set()
    for cell in cells:
        if (found := _DECIMAL.fullmatch(cell)) and not _EITHER.fullmatch(cell):
            marks |= {found[1]} if cell.count(found[1]) == 1 else set()
    if len(marks) == 1:
        return marks.pop()
    return "." if separator == "," and not marks else ""
