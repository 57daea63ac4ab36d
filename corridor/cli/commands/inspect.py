"""`corridor inspect`: what a file holds, what was assumed, and what is wrong with it."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, Any

import typer

from corridor.cli.console import JsonFlag, print_json, print_table


def register(app: typer.Typer) -> None:
    app.command()(inspect)


def inspect(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="Any file that Corridor reads.")],
    as_json: JsonFlag = False,
) -> None:
    """Say what a file holds, what was assumed and what is wrong with it.

    The format is told by the content. The JSON has `format`, `counts`, `details`,
    `defects` and `warnings`. The exit status is 1 if there is a defect, and 2 if
    the file cannot be read at all.
    """
    from corridor.formats.inspection import inspect_file

    found = inspect_file(file)
    if as_json:
        print_json(found.as_dict())
    else:
        counts = {name: count for name, count in found.counts.items() if count}
        rows = [*_rows(counts or found.counts), *_rows(found.details)]
        print(f"{found.file}: {found.format}")
        print_table(["holds", ""], rows)
        for title, messages in (("Assumed", found.assumed), ("Wrong", found.defects)):
            print(f"{title}:" if messages else f"{title}: nothing")
            for message in dict.fromkeys(messages):
                print(f"  {message}")
    if found.defects:
        raise typer.Exit(1)


def _rows(facts: dict[str, Any]) -> Iterator[tuple[str, str]]:
    for name, value in facts.items():
        if isinstance(value, dict):
            for k, (key, inner) in enumerate(value.items()):
                yield "" if k else name.replace("_", " "), f"{key}: {_shown(inner)}"
        else:
            yield name.replace("_", " "), _shown(value)


def _shown(value: object) -> str:
    if isinstance(value, dict):
        return ", ".join(f"{key} {_shown(inner)}" for key, inner in value.items())
    if isinstance(value, list):
        return ", ".join(map(_shown, value))
    return f"{value:.10g}" if isinstance(value, float) else str(value)
