"""`corridor import`: an instance from OpenStreetMap and GTFS."""

from __future__ import annotations

from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Annotated

import typer

from corridor.cli.console import JsonFlag, print_json, warn
from corridor.cli.progress import progress
from corridor.model.errors import InputError


def register(app: typer.Typer) -> None:
    app.command("import")(import_)


def import_(
    osm: Annotated[Path, typer.Option(metavar="FILE", help="The map: .osm.pbf or .osm.")],
    gtfs: Annotated[Path, typer.Option(metavar="PATH", help="The timetable: a folder or a zip.")],
    date: Annotated[str, typer.Option(metavar="YYYY-MM-DD", help="The day of the timetable.")],
    out: Annotated[Path, typer.Option(metavar="DIR", help="The instance folder to write.")],
    first: Annotated[
        str | None,
        typer.Option(
            "--from", metavar="NAME", help="A station, by name or stop_id. Default: the whole map."
        ),
    ] = None,
    last: Annotated[
        str | None, typer.Option("--to", metavar="NAME", help="The station at the other end.")
    ] = None,
    heights: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A table of lat, lon and height_m.")
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Replace files that differ.")] = False,
    as_json: JsonFlag = False,
) -> None:
    """Make an instance from OpenStreetMap and a GTFS timetable."""
    if missing := [name for name in ("osmium", "pyproj") if find_spec(name) is None]:
        raise InputError(
            f"importing needs {' and '.join(missing)}",
            remedy="Install the extra: pip install 'corridor[import]'.",
        )
    if (first is None) != (last is None):
        raise InputError("--from and --to go together", remedy="Give both, or neither.")
    from corridor.formats.new_files import write_new_files
    from corridor.formats.times import parse_day
    from corridor.importing.importer import import_instance
    from corridor.report.layout import layout_of
    from corridor.runtime.atomic import write_files

    ends = None if first is None or last is None else (first, last)
    with progress() as say, TemporaryDirectory() as draft:
        say("Importing")
        made = import_instance(osm, gtfs, parse_day(date), ends, heights)
        # The page shows what Corridor reads from the files, not what was meant.
        write_files({Path(draft, name): text for name, text in made.files.items()})
        page = layout_of(Path(draft), made.title).render(".html").decode()
    files = {out / name: text for name, text in {**made.files, "layout.html": page}.items()}
    write_new_files(files, force)
    warn(made.warnings)
    if older := [name for name in ("rttp.xml", "sections.csv") if (out / name).exists()]:
        warn([f"{out} has an earlier {' and '.join(older)}; after a change, delete and plan anew"])
    if as_json:
        print_json({"folder": str(out), **made.counts})
        return
    counts = made.counts
    print(
        f"Wrote {out}: {counts['trains']} trains, {counts['stations']} stations and "
        f"{counts['track_km']} km of track.\nCheck {out / 'layout.html'} and {out / 'README.md'}, "
        f"then run `corridor plan {out}`."
    )
