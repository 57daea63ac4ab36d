"""What all commands share: options, and printing. Only results go to standard output."""

from __future__ import annotations

import json
import sys
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Annotated, Any

import typer

from corridor.report.grouping import grouped
from corridor.runtime import notices

Folder = Annotated[Path, typer.Argument(metavar="DIR", help="The instance folder.")]
JsonFlag = Annotated[bool, typer.Option("--json", help="Print one JSON object and nothing else.")]
RttpOption = Annotated[
    Path | None, typer.Option("--rttp", metavar="FILE", help="Another plan than DIR/rttp.xml.")
]
DateOption = Annotated[
    str | None,
    typer.Option("--date", metavar="YYYY-MM-DD", help="The day, where no file gives it."),
]
CacheOption = Annotated[
    Path | None,
    typer.Option(
        "--cache", metavar="DIR", help="Where tables are kept; default: the user's cache."
    ),
]
ProfileOption = Annotated[
    str, typer.Option("--profile", metavar="NAME|FILE", help="A shipped solver profile, or a file.")
]
SchedulerOption = Annotated[
    str | None,
    typer.Option("--scheduler", metavar="ADDRESS", help="A Dask scheduler to do the work on."),
]

_warned: dict[str, None] = {}


def tell(message: str) -> None:
    """Say something on standard error."""
    print(message, file=sys.stderr, flush=True)


def warn(warnings: Iterable[str]) -> None:
    """Say those that are new, with many of a kind as one."""
    new = [one for one in dict.fromkeys(warnings) if one not in _warned]
    _warned.update(dict.fromkeys(new))
    lines = grouped(new)
    for line in lines:
        tell(f"warning: {line}")
    if len(lines) < len(new):
        tell(f"--json lists all {len(new)} warnings.")


def warned() -> list[str]:
    """All warnings of this command so far."""
    return list(_warned)


def begin_command() -> None:
    _warned.clear()
    notices.on_no_cache = _without_cache


def _without_cache(warning: str) -> None:
    warn([warning])
    notices.on_first_compilation = lambda: tell("Compiling the calculator for this machine.")


def announce_compiling() -> None:
    notices.on_first_compilation = lambda: tell(
        "Compiling the calculator for this machine. Later runs skip this step."
    )


def print_json(data: Mapping[str, Any]) -> None:
    """Its `warnings` are the object's own and all others that the command has given."""
    warnings = list(dict.fromkeys([*data.get("warnings", ()), *_warned]))
    print(json.dumps({**data, "warnings": warnings}, indent=2, allow_nan=False))


def print_table(columns: Sequence[str], rows: Iterable[Sequence[object]], title: str = "") -> None:
    """Print cells as plain text. A column whose head ends in `>` is aligned right."""
    from rich import box
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    table = Table(title=Text(title) if title else None, title_justify="left", box=box.SIMPLE_HEAD)
    for head in columns:
        justify: Any = "right" if head.endswith(">") else "left"
        table.add_column(Text(head.removesuffix(">")), justify=justify, overflow="fold")
    for row in rows:
        table.add_row(*(Text(str(cell)) for cell in row))
    Console(width=None if sys.stdout.isatty() else 160).print(table)
