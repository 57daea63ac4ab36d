"""Pages: each is one HTML file that needs nothing else and may load nothing else.

A page is a file in `templates/` that extends `document.html` and uses the macros of `parts.html`.

`render` returns the finished file, with every value escaped. `diagram.html` is the shortest one.
"""

from __future__ import annotations

import base64
import gzip
import json
from collections.abc import Mapping, Sequence
from functools import cache
from importlib.resources import files
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from corridor.formats.xml_writer import legal
from corridor.model.units import Floats
from corridor.report.drawing import CLOCK_STEPS, Drawing, Layer
from corridor.report.grouping import by_kind

if TYPE_CHECKING:
    from jinja2 import Environment

_MOST_PLAIN = 2_000_000
"""Data of more characters than this is compressed."""


def render(
    template: str, title: str, diagrams: Mapping[str, Sequence[Drawing]], **content: object
) -> str:
    """The whole file. The template places a `parts.figure` for each name in `diagrams`."""
    page = _environment().get_template(template)
    return page.render(title=title, data=diagrams and _data(diagrams), **content)


@cache
def _environment() -> Environment:
    """Every value is escaped, and characters that a document cannot hold are replaced."""
    import jinja2

    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("corridor.report"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        finalize=lambda value: value if hasattr(value, "__html__") else legal(str(value)),
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(number=format, by_kind=by_kind)
    environment.globals.update(asset=_asset, plotly=_plotly)
    return environment


def _data(diagrams: Mapping[str, Sequence[Drawing]]) -> dict[str, str]:
    """The diagrams as a text that is safe inside a script element, and its kind."""
    pool: dict[str, int] = {}
    packed = {name: [_diagram(d, pool) for d in own] for name, own in diagrams.items()}
    content = {"figures": packed, "pool": list(pool), "clockSteps": CLOCK_STEPS}
    data = json.dumps(content, separators=(",", ":"), allow_nan=False)
    if len(data) <= _MOST_PLAIN:
        return {"kind": "json", "text": data.replace("<", "\\u003c")}
    compressed = gzip.compress(data.encode(), 4, mtime=0)
    return {"kind": "gzip", "text": base64.b64encode(compressed).decode()}


def _diagram(diagram: Drawing, pool: dict[str, int]) -> dict[str, Any]:
    return {
        **vars(diagram),
        "x": vars(diagram.x),
        "y": vars(diagram.y),
        "second_y": diagram.second_y and vars(diagram.second_y),
        "legend": [vars(key) for key in diagram.legend],
        "layers": [_layer(layer, pool) for layer in diagram.layers],
    }


def _layer(layer: Layer, pool: dict[str, int]) -> dict[str, Any]:
    """Texts and arrays go into the pool, so that each is in the file once."""
    packed = {**vars(layer), "x": _numbers(layer.x, pool), "y": _numbers(layer.y, pool)}
    for name in ("text", "notes", "trains"):
        packed[name] = [pool.setdefault(text, len(pool)) for text in packed[name]]
    return packed


def _numbers(values: Floats, pool: dict[str, int]) -> tuple[float, int]:
    """The first value, and all values less that one as 32-bit floats in base 64."""
    origin = float(values[0]) if len(values) else 0.0
    text = base64.b64encode(np.asarray(values - origin, "<f4").tobytes()).decode()
    return origin, pool.setdefault(text, len(pool))


@cache
def _asset(name: str) -> str:
    return (files("corridor.report") / "assets" / name).read_text(encoding="utf-8")


@cache
def _plotly() -> str:
    """Plotly's JavaScript, found without importing the package, which is slow to load."""
    spec = find_spec("plotly")
    if spec is None or spec.origin is None:
        raise ModuleNotFoundError("No module named 'plotly'", name="plotly")
    return (Path(spec.origin).parent / "package_data" / "plotly.min.js").read_text("utf-8")
