"""`corridor extract`."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from corridor.model.errors import InputError, Source
from corridor.runtime.atomic import write_file


def register(app: typer.Typer) -> None:
    app.command()(extract)


def extract(
    source: Annotated[
        Path, typer.Argument(metavar="OUT", help="A folder that solve wrote, or a TPE file.")
    ],
    to: Annotated[Path, typer.Option("--to", metavar="FILE", help="The TPE file to write.")],
    essential: Annotated[
        bool, typer.Option("--essential", help="Only the windows that a driver needs.")
    ] = False,
    target_points: Annotated[
        bool, typer.Option("--target-points", help="Those windows as one time and speed each.")
    ] = False,
    train: Annotated[
        list[str] | None, typer.Option(metavar="ID", help="Only this train; may be repeated.")
    ] = None,
) -> None:
    """Write part of the envelopes: the essential windows, target points, or single trains.

    The essential windows are the start, the stops, the end, and those without
    which two trains could meet. Target points are those windows shrunk to their
    optimal time and speed.
    """
    import math

    from corridor.formats.tpe import read_tpe, render_tpe
    from corridor.model.errors import nearest

    path = source / "tpe.xml" if source.is_dir() else source
    envelopes = read_tpe(path)
    if to.exists() and to.samefile(path):
        raise InputError("this is the file being read", Source(str(to)), "Write to another.")
    for name in train or ():
        if name not in envelopes:
            remedy = nearest(name, envelopes) or f"It has {', '.join(list(envelopes)[:12])}."
            raise InputError(f"there is no train {name!r}", Source(str(path)), remedy)
    chosen = [envelopes[name] for name in dict.fromkeys(train or envelopes)]
    total = sum(len(envelope.windows) for envelope in chosen)
    if target_points:
        for window in (w for envelope in chosen for w in envelope.windows if math.isnan(w.vel_opt)):
            raise InputError("a target point needs vel_opt", window.source, "Add it.")
        chosen = [envelope.target_points() for envelope in chosen]
    elif essential:
        chosen = [envelope.essential() for envelope in chosen]
    write_file(to, render_tpe({envelope.train: envelope for envelope in chosen}))
    print(f"Wrote {sum(len(envelope.windows) for envelope in chosen)} of {total} windows to {to}.")
