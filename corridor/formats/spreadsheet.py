"""Keeping names from users' files as text when a spreadsheet opens a CSV file."""

from __future__ import annotations

import re

_FORMULA = re.compile(r"'*[=+\-@\t\r]")


def as_text(name: str) -> str:
    """Put an apostrophe before a name that a spreadsheet would take for a formula.

    >>> as_text("=1+1"), as_text("IC802")
    ("'=1+1", 'IC802')
    """
    return f"'{name}" if _FORMULA.match(name) else name


def from_text(cell: str) -> str:
    """The name that `as_text` was given."""
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell) else cell
