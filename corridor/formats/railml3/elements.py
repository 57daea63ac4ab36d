"""Finding the elements of railML 3 files, and what they refer to."""

from __future__ import annotations

from collections.abc import Iterable

from corridor.formats.xml import Node

FUNCTIONAL = "infrastructure/functionalInfrastructure"


def everywhere(roots: Iterable[Node], *paths: str) -> list[Node]:
    return [node for root in roots for path in paths for node in root.all(path)]


def assets(roots: Iterable[Node], path: str) -> list[Node]:
    """Elements of the interlocking, which 3.1 and 3.2 wrap differently."""
    wrappers = ("assetsForIL", "assetsForInterlockings/assetsForInterlocking")
    return everywhere(roots, *(f"interlocking/{wrapper}/{path}" for wrapper in wrappers))


def refs(node: Node, *paths: str) -> list[str]:
    return [one.get("ref") for one in everywhere([node], *paths) if one.get("ref")]


def name_of(node: Node) -> str:
    """The first name, else the first entry in a register."""
    names = [one.get("name") for one in node.all("name")]
    return next(filter(None, [*names, *(one.get("entry") for one in node.all("designator"))]), "")
