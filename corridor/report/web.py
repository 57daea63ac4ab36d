"""Putting diagrams into one HTML file that needs nothing else and may load nothing else."""

from __future__ import annotations

import base64
import gzip
import html
import json
from collections.abc import Mapping, Sequence
from functools import cache
from importlib.resources import files
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import numpy as np

from corridor.formats.xml_writer import legal
from corridor.model.units import Floats
from corridor.report.diagram import CLOCK_STEPS, Diagram, Layer

_POLICY = (
    "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; "
    "img-src data: blob:; base-uri 'none'; form-action 'none'"
)
_MOST_PLAIN = 2_000_000
"""Data of more characters than this is compressed."""


def escape(text: object) -> str:
    """Anything as HTML text, also inside a quoted attribute."""
    return html.escape(legal(str(text)))


def figure(name: str, label: str, choices: Sequence[str], hint: str = "") -> str:
    """The place for the diagrams that `document` gets under `name`, with a list to choose from."""
    options = "".join(f'<option value="{k}">{escape(c)}</option>' for k, c in enumerate(choices))
    return (
        f'<div class="figure" id="{name}"><div class="tools">'
        f"<label{'' if label else ' hidden'}>{escape(label)} "
        f'<select class="choice">{options}</select></label>'
        '<label hidden>Time <select class="period"></select></label>'
        '<span class="dense" hidden>Zoom in or choose a time to see all details.</span>'
        f'<span class="hint">{escape(hint)}</span></div>'
        '<div class="plot"></div><div class="legend"></div></div>'
    )


def document(title: str, body: str, figures: Mapping[str, Sequence[Diagram]]) -> str:
    """The whole file. `body` is HTML, and holds a `figure` for each name in `figures`."""
    scripts = ""
    if figures:
        pool: dict[str, int] = {}
        packed = {name: [_diagram(d, pool) for d in own] for name, own in figures.items()}
        data = json.dumps(
            {"figures": packed, "pool": list(pool), "clockSteps": CLOCK_STEPS},
            separators=(",", ":"),
            allow_nan=False,
        )
        scripts = (
            "<noscript>The diagrams need JavaScript.</noscript>"
            f"{_data_script(data)}\n"
            f"<script>{_plotly()}</script>\n<script>{_asset('diagram.js')}</script>\n"
        )
    return (
        '<!DOCTYPE html>\n<html lang="en"><head><meta charset="utf-8">\n'
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f'<link rel="icon" href="data:,"><title>{escape(title)}</title>\n'
        f"<style>{_asset('page.css')}</style></head>\n"
        f"<body><main><h1>{escape(title)}</h1>\n{body}</main>\n{scripts}</body></html>\n"
    )


def _data_script(data: str) -> str:
    if len(data) <= _MOST_PLAIN:
        kind, text = "json", data.replace("<", "\\u003c")
    else:
        kind, text = "gzip", base64.b64encode(gzip.compress(data.encode(), 4, mtime=0)).decode()
    return f'<script id="data" type="application/{kind}">{text}</script>'


def diagram_page(diagram: Diagram) -> str:
    """One diagram as a page of its own."""
    body = f"<section>{figure('diagram', '', [diagram.title])}</section>"
    return document(diagram.title, body, {"diagram": [diagram]})


def _diagram(diagram: Diagram, pool: dict[str, int]) -> dict[str, Any]:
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
