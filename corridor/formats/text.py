"""The one place where input files are read and decoded, and where numbers are parsed."""

from __future__ import annotations

import codecs
import math
import re
import stat
from pathlib import Path

from corridor.model.errors import InputError, Source

MAX_BYTES = 512 * 2**20
"""The largest XML or CSV file."""
MAX_TEXT_BYTES = 64 * 2**20
"""The largest file of any other kind."""
MAX_NUMBER = 1e12

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_PACKED = (b"PK\x03\x04", b"\x1f\x8b", b"\xd0\xcf\x11\xe0")
_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?", re.ASCII)


def read_bytes(path: Path, limit: int = MAX_BYTES) -> bytes:
    """The content of a regular file of at most `limit` bytes."""
    source = Source(str(path))
    try:
        status = path.stat()
        if not stat.S_ISREG(status.st_mode):
            kind = "a folder" if stat.S_ISDIR(status.st_mode) else "a device or a pipe"
            raise InputError(f"this is {kind}", source, "Name a file.")
        check_size(status.st_size, source, limit)
        return path.read_bytes()
    except FileNotFoundError:
        raise InputError("there is no such file", source, "Check the path.") from None
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError(f"cannot read the file: {cause}", source, "Check the path.") from error


def check_size(size: int, source: Source, limit: int = MAX_BYTES) -> None:
    if size > limit:
        raise InputError(
            f"the file has {size / 2**20:,.1f} MiB, over the limit of {limit / 2**20:,.0f} MiB",
            source,
            "Cut it down to the area and the hours that you need.",
        )


def read_text(path: Path, warnings: list[str] | None = None, limit: int = MAX_TEXT_BYTES) -> str:
    """A file's text; see `decode`."""
    return decode(read_bytes(path, limit), str(path), warnings)


def decode(data: bytes, name: str, warnings: list[str] | None = None, declared: str = "") -> str:
    """Text with line feeds for line ends and without a byte-order mark.

    The encoding is that of the mark, else UTF-16 by its zero bytes, else the `declared` one,
    else UTF-8, else Windows-1252 with a warning.

    >>> decode("Växjö\\r\\n".encode("utf-16"), "state.csv")
    'Växjö\\n'
    """
    if data.startswith(_PACKED):
        raise InputError(
            "this is an archive or a workbook, not text",
            Source(name),
            "Unpack it, or save the sheet as CSV.",
        )
    marked = _marked_encoding(data)
    try:
        text = data.decode(marked or declared or "utf-8")
    except LookupError:
        raise InputError(
            f"the encoding {declared!r} is unknown", Source(name, 1), "Save the file as UTF-8."
        ) from None
    except ValueError as error:
        source = Source(name, data.count(b"\n", 0, getattr(error, "start", 0)) + 1)
        if marked:
            raise InputError(
                f"the text is not valid {marked}", source, "Save the file as UTF-8."
            ) from None
        text = data.decode("cp1252", errors="replace")
        if warnings is not None:
            warnings.append(f"{source}: not {declared or 'UTF-8'}; read as Windows-1252")
    if "\0" in text:
        raise InputError("this is not a text file", Source(name), "Save it as UTF-8 text.")
    return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")


def decode_start(data: bytes) -> str:
    """The start of a file as text, good enough to tell its format."""
    return data.decode(_marked_encoding(data) or "utf-8", errors="replace").replace("\r", "\n")


def parse_number(text: str, what: str, source: Source | None) -> float:
    """A finite number with a decimal point; `what` names it in the error."""
    plain = text.strip().replace("−", "-")
    if not _NUMBER.fullmatch(plain):
        raise InputError(
            f"{what} is {quote(text)}, which is not a number", source, "Write it like 1234.5."
        )
    value = float(plain)
    if not math.isfinite(value) or abs(value) > MAX_NUMBER:
        raise InputError(f"{what} is {quote(text)}, which is too large", source, "Correct it.")
    return value


def quote(text: str) -> str:
    """A piece of the input, short enough for a message."""
    return repr(text if len(text) <= 60 else text[:57] + "...")


def _marked_encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    even, odd = data[:200:2].count(0), data[1:200:2].count(0)
    if max(even, odd) > len(data[:200]) / 4 and min(even, odd) < max(even, odd) / 4:
        return "utf-16-be" if even > odd else "utf-16-le"
    return ""
