"""The tables of a feed, wherever they lie. A zip is never unpacked to disk."""

from __future__ import annotations

import lzma
import re
import zipfile
import zlib
from collections.abc import Iterator, Sequence
from pathlib import Path, PurePosixPath

from corridor.formats.table import Row, stream_table
from corridor.formats.text import MAX_BYTES, decode, parse_number, quote, read_bytes
from corridor.model.errors import InputError, Source

MAX_UNPACKED = 2**30
"""Of all tables that are read from a zip."""
_MOST_PACKED = 200
"""By how many times a large table may shrink in a zip. Real ones reach about 20."""
_LARGE = 16 * 2**20
_BROKEN = (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, RuntimeError, OSError)


class Feed:
    """Tables go by their names without `.txt`, in any letter case; `.csv` does as well."""

    def __init__(self, path: Path, warnings: list[str]) -> None:
        self.path, self.warnings = path, warnings
        self._zipped, self._unpacked = not path.is_dir(), 0
        self._read: set[str] = set()
        self._files: dict[str, str] = {}
        files = [PurePosixPath(name) for name in self._names()]
        files = [f for f in files if f.suffix.lower() in (".txt", ".csv") and f.name[0] != "."]
        homes = sorted({file.parent for file in files if file.stem.lower() == "stop_times"})
        if len(homes) > 1:
            raise InputError(
                f"there are several feeds here, in {homes[0]} and {homes[1]}",
                Source(str(path)),
                "Unpack the zip and name one of the folders.",
            )
        for file in sorted(files, key=lambda one: one.suffix.lower()):
            if not homes or file.parent == homes[0]:
                self._files[file.stem.lower()] = str(file)

    def has(self, table: str) -> bool:
        return table in self._files

    def source(self, table: str) -> Source:
        return Source(f"{self.path}/{self._files.get(table, table + '.txt')}")

    def unread(self) -> list[str]:
        return sorted(PurePosixPath(f).name for t, f in self._files.items() if t not in self._read)

    def rows(
        self, table: str, columns: Sequence[str], optional: Sequence[str] = (), needed: bool = True
    ) -> Iterator[Row]:
        """The rows one by one; none if the table is absent or empty, and not `needed`."""
        if needed and not self.has(table):
            raise InputError(
                f"the feed has no {table}.txt",
                Source(str(self.path)),
                "Name the folder or the zip that holds the GTFS tables.",
            )
        if self.has(table):
            self._read.add(table)
            name = self.source(table).file
            text = decode(self._bytes(table), name, self.warnings)
            if needed or text.strip():
                yield from stream_table(text, name, columns, optional)

    def _names(self) -> list[str]:
        source = Source(str(self.path))
        try:
            if not self._zipped:
                return [one.name for one in self.path.iterdir()]
            if not self.path.is_file():
                raise InputError("there is no such folder or file", source, "Check the path.")
            with zipfile.ZipFile(self.path) as archive:
                return archive.namelist()
        except (*_BROKEN, ValueError) as error:
            raise InputError(
                f"cannot read the feed: {getattr(error, 'strerror', None) or error}",
                source,
                "Name the folder or the zip that holds the GTFS tables, or download it again.",
            ) from None

    def _bytes(self, table: str) -> bytes:
        if not self._zipped:
            return read_bytes(self.path / self._files[table])
        try:
            with zipfile.ZipFile(self.path) as archive:
                entry = archive.getinfo(self._files[table])
                self._check_size(entry, self.source(table))
                with archive.open(entry) as stream:
                    return stream.read(entry.file_size + 1)
        except _BROKEN as error:
            raise InputError(
                f"cannot unpack the file: {error}",
                self.source(table),
                "Download the zip again, or unpack it yourself and name the folder.",
            ) from None

    def _check_size(self, entry: zipfile.ZipInfo, source: Source) -> None:
        """zipfile gives no more than the size that the archive states."""
        self._unpacked += entry.file_size
        if entry.file_size > MAX_BYTES:
            limit = f"{MAX_BYTES / 2**20:,.0f} MiB"
        elif self._unpacked > MAX_UNPACKED:
            limit = f"{MAX_UNPACKED / 2**20:,.0f} MiB for all tables"
        elif entry.file_size > max(_LARGE, _MOST_PACKED * entry.compress_size):
            limit = f"{_MOST_PACKED} times its packed size"
        else:
            return
        raise InputError(
            f"the file unpacks to {entry.file_size / 2**20:,.0f} MiB, over the limit of {limit}",
            source,
            "Take a feed of the region or of rail alone, or cut this one down.",
        )


def whole(row: Row, column: str, default: int | None = None) -> int:
    """A whole number that is not negative, also as a spreadsheet writes it: 2.0, or 1,200."""
    text = row.require(column) if default is None else row.text(column) or str(default)
    if len(text) < 10 and text.isdecimal():
        return int(text)
    if re.fullmatch(r"[1-9]\d{0,2}([., '\u00a0\u202f]\d{3})+", text):
        text = re.sub(r"\D", "", text)
    value = parse_number(text.replace(",", "."), column, row.source)
    if value < 0 or not value.is_integer():
        raise InputError(f"{column} is {quote(text)}", row.source, "Write a whole number.")
    return int(value)
