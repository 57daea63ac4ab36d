"""A diagram that can be saved and shown."""

from __future__ import annotations

from os import PathLike
from pathlib import Path

from corridor.model.errors import InputError, Source
from corridor.report import still, web
from corridor.report.drawing import Drawing
from corridor.runtime.atomic import write_file

SUFFIXES = (".svg", ".png", ".html")


class Diagram(Drawing):
    """Shows itself in a notebook; `save` writes it as SVG, PNG or HTML."""

    def save(self, path: str | PathLike[str]) -> None:
        """Write the diagram in the format that the file's suffix names."""
        write_file(Path(path), self.render(check_suffix(Path(path))))

    def render(self, suffix: str) -> bytes:
        """The content of a file with one of `SUFFIXES`."""
        if suffix == ".html":
            return web.render("diagram.html", self.title, {"diagram": [self]}).encode()
        return still.draw(self, suffix.lstrip("."))

    def _repr_svg_(self) -> str:
        return self.render(".svg").decode()

    def __repr__(self) -> str:
        return f"<Diagram {self.title!r}>"


def check_suffix(path: Path) -> str:
    """The suffix of a file that a diagram can be saved as."""
    if path.suffix.lower() not in SUFFIXES:
        raise InputError(
            "cannot tell the picture format from the file's name",
            Source(str(path)),
            "End it in .svg, .png or .html.",
        )
    return path.suffix.lower()
