"""The options of `corridor run`."""

from __future__ import annotations

from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

_TRIP, _DRIVING, _MODEL, _OUTPUT = "Trip", "Driving", "Model", "Output"


class MassModel(StrEnum):
    BAND = "band"
    POINT = "point"
    UNEVEN = "uneven"


def _option(name: str, metavar: str | None, text: str, panel: str | None = None) -> Any:
    return typer.Option(name, metavar=metavar, help=text, rich_help_panel=panel)


Track = Annotated[
    Path,
    _option(
        "--track", "FILE", "The line: railML, TTOBench, railtoolkit or FZR; or an instance folder."
    ),
]
Train = Annotated[
    Path,
    _option(
        "--train", "FILE", "The train, in one of these formats; for an instance, the id of a train."
    ),
]
Route = Annotated[
    str | None,
    _option(
        "--route", "IDS", "railML tracks in running order, with commas; or a railtoolkit path."
    ),
]
Formation = Annotated[str | None, _option("--formation", "ID", "Which of the file's trains.")]
SettingsFile = Annotated[
    Path | None,
    _option("--settings", "FILE", "A corridor.toml with the train's brakes, losses or other data."),
]
Origin = Annotated[
    str | None, _option("--from", "PLACE", "Start at this name or position in metres.", _TRIP)
]
Destination = Annotated[
    str | None, _option("--to", "PLACE", "End at this name or position in metres.", _TRIP)
]
FromKmh = Annotated[float | None, _option("--from-kmh", "V", "Speed at the start.", _TRIP)]
ToKmh = Annotated[float | None, _option("--to-kmh", "V", "Speed at the end.", _TRIP)]
OpenEnd = Annotated[bool, _option("--open-end", None, "Pass the end at any speed.", _TRIP)]
Stops = Annotated[
    list[str] | None,
    _option("--stop", "PLACE[=S]", "Stop there, for S seconds. May be repeated.", _TRIP),
]
AllStops = Annotated[bool, _option("--all-stops", None, "Stop at every station.", _TRIP)]
Dwell = Annotated[float, _option("--dwell", "S", "Dwell at stops that give none.", _TRIP)]
Time = Annotated[float | None, _option("--time", "S", "Take this long, at least energy.", _DRIVING)]
Supplement = Annotated[
    float | None,
    _option("--supplement", "PERCENT", "Take this much longer than flat out.", _DRIVING),
]
Windows = Annotated[
    Path | None,
    _option("--windows", "FILE", "Meet these windows (CSV or TPE) at least energy.", _DRIVING),
]
Envelope = Annotated[
    str | None, _option("--envelope", "TRAIN", "Which train's windows of a TPE file.", _DRIVING)
]
MinimumKmh = Annotated[
    float, _option("--minimum-kmh", "V", "The slowest that a least-energy run goes.", _DRIVING)
]
SawTooth = Annotated[
    float | None,
    _option(
        "--saw-tooth-kmh", "DV", "Coast by so much from each limit, then accelerate.", _DRIVING
    ),
]
Mass = Annotated[
    MassModel | None, _option("--mass-model", None, "Default: band for railML, else point.", _MODEL)
]
Integrator = Annotated[
    str | None,
    _option(
        "--integrator",
        "NAME",
        "runge-kutta (default), closed-form, euler, gauss-legendre, simpson, hermite.",
        _MODEL,
    ),
]
Step = Annotated[
    float | None,
    _option(
        "--step", "X", "The integrator's step, in s or m/s; for runge-kutta, its tolerance.", _MODEL
    ),
]
Spline = Annotated[
    int | None,
    _option(
        "--effort-spline", "N", "Replace the tractive effort by parabolas on N even pieces.", _MODEL
    ),
]
GradientLength = Annotated[
    float, _option("--gradient-length", "M", "Merge gradients shorter than this.", _MODEL)
]
GradientDifference = Annotated[
    float,
    _option("--gradient-difference", "PERMILLE", "Merge gradients that differ by less.", _MODEL),
]
Deceleration = Annotated[
    str | None,
    _option(
        "--deceleration",
        "B",
        "Service deceleration in m/s², or steps from km/h upwards, as in 0:0.8,160:0.6.",
        _MODEL,
    ),
]
Auxiliary = Annotated[
    float | None, _option("--auxiliary-kw", "P", "Power drawn from departure to arrival.", _MODEL)
]
Etcs = Annotated[
    Path | None,
    _option("--etcs", "FILE", "Run under ETCS, with the brakes of this RailJSON vehicle.", _MODEL),
]
HeadWind = Annotated[float | None, _option("--head-wind-kmh", "V", "A steady head wind.", _MODEL)]
Adhesion = Annotated[
    float | None,
    _option("--adhesion-factor", "F", "Limit the effort by adhesion; 1 is a dry rail.", _MODEL),
]
TunnelFactor = Annotated[
    float | None,
    _option("--tunnel-factor", "F", "Air resistance in tunnels over that in the open.", _MODEL),
]
Compare = Annotated[
    bool, _option("--compare-integrators", None, "Add each integrator's error and cost.", _OUTPUT)
]
Csv = Annotated[Path | None, _option("--csv", "FILE", "Write the trajectory.", _OUTPUT)]
SpeedGrid = Annotated[
    Path | None,
    _option(
        "--speed-grid",
        "FILE",
        "Write the least time for each entry and exit speed, 1 km/h apart.",
        _OUTPUT,
    ),
]
Picture = Annotated[
    Path | None,
    _option(
        "--diagram", "FILE", "Write the speed diagram: .svg, .png, or a page as .html.", _OUTPUT
    ),
]
