"""Elements of railML 2 that say what those of railML 3 do.

Rolling stock and timetables mean the same in both versions. Restated, they go through the one set
of rules for formations, operating days and vehicles that change trains.
"""

from __future__ import annotations

from lxml import etree

from corridor.formats.xml import Node
from corridor.model.errors import Source

Element = etree._Element


class Restatement:
    """Each of its elements keeps the line of the element that it stands for."""

    def __init__(self, origin: Node) -> None:
        self.root, self._file = etree.Element(origin.tag), origin.file
        self._lines: dict[object, int] = {}
        self._groups: dict[str, Element] = {}

    def add(self, parent: Element, path: str, source: Source | None, /, **given: object) -> Element:
        """A new element at the end of a path of new ones. Empty attributes are left out."""
        for tag in path.split("/"):
            parent = etree.SubElement(parent, tag)
            if source and source.line:
                self._lines[parent] = source.line
        for name, value in given.items():
            if value is not None and value != "":
                parent.set(name, str(value))
        return parent

    def group(self, tag: str) -> Element:
        """The one child of the root with this name."""
        if tag not in self._groups:
            self._groups[tag] = self.add(self.root, tag, None)
        return self._groups[tag]

    def node(self, element: Element | None = None) -> Node:
        return Node(self.root if element is None else element, self._file, self._lines)
