"""`corridor draw`: a diagram of a result, or its whole page."""

from __future__ import annotations

import warnings
from pathlib import Path
from typing import Annotated

import typer

from corridor.cli.console import DateOption, Folder, JsonFlag, RttpOption, print_json, warn
from corridor.cli.solved import ResultFolder, open_solved
from corridor.model.errors import InputError


def register(app: typer.Typer) -> None:
    app.command()(draw)


def draw(
    folder: Folder,
    out: ResultFolder,
    file: Annotated[
        Path, typer.Argument(metavar="FILE", help="The picture to write: .svg, .png or .html.")
    ],
    route: Annotated[
        str | None,
        typer.Option(metavar="TRAIN|FROM:TO", help="The route to follow; default: the busiest."),
    ] = None,
    between: Annotated[
        str | None, typer.Option(metavar="HH:MM-HH:MM", help="Show only this part of the day.")
    ] = None,
    train: Annotated[
        str | None, typer.Option(metavar="ID", help="Draw this train's speed diagram instead.")
    ] = None,
    rttp: RttpOption = None,
    date: DateOption = None,
    as_json: JsonFlag = False,
) -> None:
    """Save the time-distance diagram of a result, or one train's speed diagram."""
    from corridor.report.diagram import check_suffix
    from corridor.report.pictures import draw_speed, draw_time_distance
    from corridor.report.wording import period_between

    check_suffix(file)
    if train is not None and (route or between):
        raise InputError(
            "a speed diagram has no --route and no --between", remedy="Leave them or --train out."
        )
    instance, result = open_solved(folder, out, rttp, date)
    if train is not None:
        diagram = draw_speed(instance, result, train)
    else:
        period = period_between(between, instance) if between else None
        diagram = draw_time_distance(instance, result, route, period)
    with warnings.catch_warnings(record=True) as caught:
        diagram.save(file)
    glyphs = "the font lacks some letters of the names; an .svg file shows them"
    warn(dict.fromkeys(glyphs if "Glyph" in str(w.message) else str(w.message) for w in caught))
    warn([] if result.verified else ["the result is not verified"])
    if as_json:
        print_json({"file": str(file), "title": diagram.title})
    else:
        print(f"Wrote {file}: {diagram.title}")
