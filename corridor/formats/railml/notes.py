"""What a railML reader assumed and what it found wrong, so that all of it can be listed."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import TypeVar

from corridor.formats.xml import Node
from corridor.model.errors import InputError

Item = TypeVar("Item")


@dataclass
class Notes:
    """`defects` make a file unfit to plan with; `flaws` break the standard but have one reading."""

    assumed: list[str] = field(default_factory=list)
    flaws: list[str] = field(default_factory=list)
    defects: list[InputError] = field(default_factory=list)

    def each(self, nodes: Iterable[Node], read: Callable[[Node], Item | None]) -> list[Item]:
        """What `read` makes of each element. One that it refuses becomes a defect."""
        items = []
        for node in nodes:
            try:
                item = read(node)
            except InputError as error:
                self.defects.append(error)
            else:
                items += [] if item is None else [item]
        return items


def within(node: Node, attribute: str, low: float, high: float) -> float | None:
    """A number, if it is given, that makes sense only in a range."""
    value = node.number(attribute)
    if value is not None and not low <= value <= high:
        raise InputError(
            f"{attribute} of <{node.name}> is {value:g}",
            node.source,
            f"Give a value from {low:g} to {high:g}; check its unit.",
        )
    return value


def directions(node: Node) -> tuple[bool, ...]:
    """The running directions for which an element holds; True is up."""
    written = node.get("dir", "both").lower()
    if written not in ("up", "down", "both", "unknown", "none"):
        raise InputError(
            f"dir of <{node.name}> is {written[:60]}", node.source, "Write up or down."
        )
    return (written == "up",) if written in ("up", "down") else (True, False)


def label(node: Node) -> str:
    return f"{node.name} {node.get('id') or node.get('name')}".strip()
