"""Draws the pictures of the manual into docs/images. Run `python scripts/pictures.py`."""

from __future__ import annotations

import io
from pathlib import Path

from PIL import Image

import corridor
from corridor.report.comparison_diagrams import Overlay
from corridor.studies.comparing import compare

ROOT = Path(__file__).resolve().parent.parent
WIDTH, COLOURS = 1100, 128
"""Pixels across, and the size of the palette. They keep the files small."""


def diagrams() -> dict[str, corridor.Diagram]:
    ore, tiny = (corridor.load(ROOT / "instances" / name) for name in ("iron-ore", "tiny"))
    first = corridor.solve(tiny)
    both = compare({"first": first, "second": corridor.solve(tiny.delayed("R1", 60))})
    goods = next(train for train in both.matched if train.train == "G2")
    return {
        "time-distance": corridor.draw_time_distance(ore, corridor.solve(ore)),
        "tutorial-envelopes": corridor.draw_time_distance(tiny, first),
        "tutorial-speed": corridor.draw_speed(tiny, first, "G2"),
        "tutorial-compare": Overlay(both, goods).diagrams()["Time and distance"],
    }


def save(diagram: corridor.Diagram, path: Path) -> None:
    image = Image.open(io.BytesIO(diagram.render(".png"))).convert("RGB")
    image.thumbnail((WIDTH, image.height), Image.Resampling.LANCZOS)
    image.quantize(COLOURS, Image.Quantize.MAXCOVERAGE, kmeans=2).save(path, optimize=True)


if __name__ == "__main__":
    for name, diagram in diagrams().items():
        save(diagram, ROOT / "docs" / "images" / f"{name}.png")
