"""`corridor draw`: a diagram of a result, or an instance's track layout."""

from __future__ import annotations

import warnings
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from corridor.cli.console import DateOption, Folder, JsonFlag, RttpOption, print_json, warn
from corridor.cli.solved import open_solved
from corridor.model.errors import InputError
from corridor.runtime.atomic import write_file

if TYPE_CHECKING:
    from corridor.report.diagram import Diagram
    from corridor.report.layout_picture import LayoutPicture


def register(app: typer.Typer) -> None:
    app.command()(draw)


def draw(
    folder: Folder,
    out: Annotated[
        Path | None,
        typer.Argument(
            metavar="[OUT]",
            help="The folder that `corridor solve` has written. Without it, the track is drawn.",
        ),
    ] = None,
    file: Annotated[
        Path | None,
        typer.Argument(
            metavar="[FILE]",
            help="The picture to write: .svg, .png or .html. For the track: DIR/layout.html.",
        ),
    ] = None,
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
    """Save the track layout, a result's time-distance diagram, or one train's speed diagram."""
    if out is None or file is None:
        if route or between or train or rttp or (out and out.is_dir()):
            raise InputError(
                "a diagram of trains needs a result and a file",
                remedy="Write `corridor draw DIR OUT FILE`, or leave OUT out to draw the track.",
            )
        _draw_layout(folder, out or folder / "layout.html", as_json)
        return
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
    warn([] if result.verified else ["the result is not verified"])
    _save(diagram, file, as_json)


def _draw_layout(folder: Path, file: Path, as_json: bool) -> None:
    from corridor.report.diagram import check_suffix
    from corridor.report.layout import layout_of

    check_suffix(file)
    _save(layout_of(folder), file, as_json)


def _save(picture: Diagram | LayoutPicture, file: Path, as_json: bool) -> None:
    with warnings.catch_warnings(record=True) as caught:
        write_file(file, picture.render(file.suffix.lower()))
    glyphs = "the font lacks some letters of the names; an .svg file shows them"
    warn(dict.fromkeys(glyphs if "Glyph" in str(w.message) else str(w.message) for w in caught))
    if as_json:
        print_json({"file": str(file), "title": picture.title})
    else:
        print(f"Wrote {file}: {picture.title}")
