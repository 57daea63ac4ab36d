"""`corridor example`: write an instance to try."""

from __future__ import annotations

import shlex
from pathlib import Path
from typing import Annotated

import typer

from corridor.cli.console import JsonFlag, print_json


def register(app: typer.Typer) -> None:
    app.command()(example)


def example(
    name: Annotated[
        str, typer.Argument(metavar="NAME", help="tiny, iron-ore, dutch-corridor or arna.")
    ],
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The folder to write.")],
    trains: Annotated[int | None, typer.Option(metavar="N", help="How many trains run.")] = None,
    length: Annotated[
        int, typer.Option(metavar="FACTOR", help="Make the line this many times as long.")
    ] = 1,
    seed: Annotated[int, typer.Option(metavar="N", help="Vary the line and the delays.")] = 0,
    force: Annotated[bool, typer.Option("--force", help="Replace files that differ.")] = False,
    as_json: JsonFlag = False,
) -> None:
    """Write a synthetic instance to try.

    The timetable's pattern repeats for up to 10,000 trains, and the line may be up
    to 20 times as long. The same options give the same files. To study growth,
    use dutch-corridor, in which each round of trains hinders the next.
    """
    from corridor.examples.writing import write_example

    write_example(name, folder, trains=trains, length=length, seed=seed, force=force)
    if as_json:
        print_json({"example": name, "folder": str(folder)})
        return
    shown = shlex.quote(str(folder))
    print(f"Wrote the synthetic example {name} to {folder}.")
    if name == "arna":
        print(f"Copy arna.railml there (see its README.md). Then: corridor plan {shown}")
    else:
        print(f"Next: corridor solve {shown} --out {shlex.quote(str(folder / 'out'))}")
