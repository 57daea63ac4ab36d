"""The track and train files of the calculator, told apart by their content."""

from __future__ import annotations

import math
import os
import re
from dataclasses import replace
from pathlib import Path

from corridor.formats import railtoolkit, ttobench
from corridor.formats.document import MAX_DOCUMENT_BYTES, Value, parse_document
from corridor.formats.fzr import path as fzr_path
from corridor.formats.fzr import train as fzr_train
from corridor.formats.railjson import is_railjson
from corridor.formats.railjson.speeds import UNTAGGED
from corridor.formats.run_settings import with_settings
from corridor.formats.text import MAX_BYTES, check_size, quote, read_text
from corridor.model.errors import InputError, Source
from corridor.model.run_case import Place, RunTrack, RunTrain

RAILML, RAILJSON = "railML", "RailJSON"
TTOBENCH_TRACK, TTOBENCH_TRAIN = "TTOBench track", "TTOBench train"
RAILTOOLKIT_PATH, RAILTOOLKIT_STOCK = "railtoolkit running path", "railtoolkit rolling stock"
FZR_PATH, FZR_TRAIN = "FZR path", "FZR train"
TRACKS = (TTOBENCH_TRACK, RAILTOOLKIT_PATH, FZR_PATH)
TRAINS = (TTOBENCH_TRAIN, RAILTOOLKIT_STOCK, FZR_TRAIN)

_KEYS = {
    "paths": RAILTOOLKIT_PATH,
    "trains": RAILTOOLKIT_STOCK,
    "vehicles": RAILTOOLKIT_STOCK,
    "speed limits": TTOBENCH_TRACK,
    "stops": TTOBENCH_TRACK,
    "mass": TTOBENCH_TRAIN,
    "rho": TTOBENCH_TRAIN,
}
_DOCUMENT = re.compile(r"""\{|%YAML|---|["']?\w[\w ]{0,40}["']?:(\s|$)""")
_NUMBER = re.compile(r"[+\-−]?[.,]?\d[\d.,eE+-]*")
_DATA_LINE = re.compile(r"^[^\S\n]*([^#\s][^#\n]*)", re.MULTILINE)


def read_case_files(
    track: Path,
    train: Path,
    warnings: list[str],
    route: str | None = None,
    formation: str | None = None,
    settings: Path | None = None,
) -> tuple[RunTrack, RunTrain]:
    """A line and a train; or, if `track` is an instance folder, the journey that `train` names."""
    if not os.path.isdir(track):
        stock = read_train(train, warnings, formation, settings)
        return read_track(track, warnings, route, stock), stock
    from corridor.formats.run_railml import read_journey

    if route or formation or settings:
        raise InputError(
            "an instance sets each train's route and formation, and has its own settings",
            Source(str(track)),
            "Leave out --route, --formation and --settings.",
        )
    return read_journey(track, str(train), warnings)


def read_track(
    path: Path, warnings: list[str], route: str | None = None, stock: RunTrain | None = None
) -> RunTrack:
    """`route` chooses among the file's paths or, in a network, lists the tracks to run over."""
    kind, root = _open(path, warnings, TRACKS)
    if kind in (RAILML, RAILJSON):
        from corridor.formats.run_railml import read_route

        if stock and kind == RAILJSON:
            stock = replace(stock, speed_profiles=(UNTAGGED,))
        return read_route(path, warnings, route, stock)
    if root is not None and kind == RAILTOOLKIT_PATH:
        return railtoolkit.read_track(root, warnings, route)
    _refuse_choice(route, "--route", kind, path)
    return _fzr_track(path) if root is None else ttobench.read_track(root, warnings)


def read_train(
    path: Path, warnings: list[str], formation: str | None = None, settings: Path | None = None
) -> RunTrain:
    """`formation` chooses among the file's trains. `settings` is a TOML file that adds to it."""
    kind, root = _open(path, warnings, TRAINS)
    if kind in (RAILML, RAILJSON):
        from corridor.formats.run_railml import read_formation

        return read_formation(path, warnings, formation, settings)
    if root is not None and kind == RAILTOOLKIT_STOCK:
        stock = railtoolkit.read_train(root, warnings, formation)
    else:
        _refuse_choice(formation, "--formation", kind, path)
        stock = _fzr_train(path) if root is None else ttobench.read_train(root, warnings)
    if settings:
        stock = replace(stock, train=with_settings(stock.train, settings, warnings))
    return stock


def recognise(text: str, name: str) -> str | None:
    """One of `TRACKS` or `TRAINS`, or None. Raises InputError for broken JSON or YAML."""
    return _recognise(text, name)[0]


def describe(path: Path, kind: str, warnings: list[str]) -> dict[str, float]:
    """Counts and key figures of a file that `recognise` has named."""
    if kind in TRACKS:
        track = read_track(path, warnings)
        return {
            "length_m": round(track.end - track.start, 3),
            "speed_limits": len(track.line.limits),
            "gradients": len(track.line.gradients),
            "curves": sum(radius != 0 for _, radius in track.line.curves),
            "stops": sum(place.station for place in track.places),
            "timing_points": sum(not place.station for place in track.places),
        }
    train = read_train(path, warnings).train
    return {
        "mass_t": round(train.mass / 1e3, 3),
        "length_m": round(train.length, 3),
        "top_speed_kmh": round(train.top_speed * 3.6, 1),
        "vehicles": len(train.vehicles),
        "effort_rows": len(train.effort.table),
    }


def _open(path: Path, warnings: list[str], wanted: tuple[str, ...]) -> tuple[str, Value | None]:
    if is_railjson(path):
        return RAILJSON, None
    own: list[str] = []
    text = read_text(path, own, MAX_BYTES)
    if text.lstrip().startswith("<"):
        return RAILML, None
    warnings += own
    kind, root = _recognise(text, str(path))
    role, other = ("track", "train") if wanted is TRACKS else ("train", "track")
    if kind is None:
        raise InputError(
            f"this is no {role} file; it begins with {quote(text.strip()[:30])}"
            if text.strip()
            else "the file is empty",
            Source(str(path)),
            f"Give railML, RailJSON or one of: {', '.join(wanted)}.",
        )
    if kind not in wanted:
        raise InputError(f"this is a {kind} file", Source(str(path)), f"Give it as --{other}.")
    return kind, root


def _recognise(text: str, name: str) -> tuple[str | None, Value | None]:
    lines = [found[1] for found, _ in zip(_DATA_LINE.finditer(text), range(4), strict=False)]
    if lines and _DOCUMENT.match(lines[0]):
        check_size(len(text), Source(name), MAX_DOCUMENT_BYTES)
        root = parse_document(text, name)
        keys = root.content if isinstance(root.content, dict) else {}
        return next((kind for key, kind in _KEYS.items() if key in keys), None), root
    rows = [line.split() for line in lines]
    if len(rows) < 2 or len(rows[0]) > 1 or not all(_NUMBER.fullmatch(row[0]) for row in rows):
        return None, None
    return (FZR_TRAIN if 2 <= len(rows[1]) <= 3 else FZR_PATH), None


def _fzr_train(file: Path) -> RunTrain:
    return RunTrain(fzr_train.read_train(file, math.nan))


def _fzr_track(file: Path) -> RunTrack:
    path = fzr_path.read_path(file)
    return RunTrack(
        name=file.stem,
        line=path.line,
        start=0.0,
        end=path.end,
        places=tuple(Place(stop.name, stop.position, dwell=stop.min_dwell) for stop in path.stops),
        start_speed=path.start_speed,
        ends_at_rest=False,
        decelerations=path.decelerations,
    )


def _refuse_choice(choice: str | None, option: str, kind: str, path: Path) -> None:
    if choice is not None:
        raise InputError(f"a {kind} file holds only one", Source(str(path)), f"Leave out {option}.")
