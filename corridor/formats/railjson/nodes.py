"""JSON values that know their path, and what the reader notes about them."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypeVar

from corridor.formats.text import parse_number, quote, read_text
from corridor.model.errors import InputError, Source, nearest

MAX_RAILJSON_BYTES = 256 * 2**20
MAX_DEFECTS = 200
_NAMED = 5
"""How many of the things that a warning is about are listed in it."""
_Item = TypeVar("_Item")


@dataclass(slots=True)
class Node:
    """A value of a JSON file. `null` counts as a value that is not given."""

    content: Any
    file: str
    parent: Node | None = None
    key: str | int = "$"

    @property
    def path(self) -> str:
        if self.parent is None:
            return "$"
        step = f"[{self.key}]" if isinstance(self.key, int) else f".{_printable(self.key[:60])}"
        return self.parent.path + step

    @property
    def source(self) -> Source:
        return Source(self.file, json_path=self.path)

    def error(self, cause: str, remedy: str) -> InputError:
        return InputError(cause, self.source, remedy)

    def get(self, *keys: str) -> Node | None:
        """The value at the end of a chain of keys."""
        node = self
        for key in keys:
            if (found := node._mapping().get(key)) is None:
                return None
            node = Node(found, self.file, node, key)
        return node

    def require(self, key: str) -> Node:
        if (found := self.get(key)) is None:
            others = [name for name in self._mapping() if name != key]
            raise self.error(f"this has no {key!r}", f"{nearest(key, others)}Add it.")
        return found

    def entries(self) -> Iterator[tuple[str, Node]]:
        for key, value in self._mapping().items():
            if value is not None:
                yield _printable(key), Node(value, self.file, self, key)

    def rows(self, key: str | None = None) -> list[Node]:
        """The entries of this list, or of that under a key; none if there is no such key."""
        node = self if key is None else self.get(key)
        if node is None:
            return []
        if not isinstance(node.content, list):
            raise node.error("this is not a list", "Put its entries between [ and ].")
        return [Node(value, self.file, node, k) for k, value in enumerate(node.content)]

    def text(self) -> str:
        """Codes may be written as whole numbers."""
        if isinstance(self.content, float) and self.content.is_integer():
            return f"{self.content:.0f}"
        if isinstance(self.content, bool) or not isinstance(self.content, str | int):
            raise self.error("this is not a text", "Write one between double quotes.")
        if not (text := _printable(str(self.content)).strip()):
            raise self.error("this text is empty", "Fill it in.")
        return text

    def word(self, *keys: str) -> str:
        """The text at the end of a chain of keys, or nothing."""
        found = self.get(*keys)
        return found.text() if found and str(found.content).strip() else ""

    def choice(self, *words: str) -> str:
        if (word := self.text().upper()) not in words:
            raise self.error(f"{quote(self.text())} is unknown", f"Write {' or '.join(words)}.")
        return word

    def flag(self, *keys: str) -> bool:
        """False if it is not given. The settings of signals write their flags as text."""
        found = self.get(*keys)
        if found is None or isinstance(found.content, bool):
            return bool(found and found.content)
        if (word := str(found.content).lower()) not in ("true", "false"):
            raise found.error("this is neither true nor false", "Write one of the two.")
        return word == "true"

    def number(self, least: float, most: float, unit: str = "") -> float:
        value = self.content
        if isinstance(value, str):
            value = parse_number(value, "this", self.source)
        if isinstance(value, bool) or not isinstance(value, int | float):
            raise self.error("this is not a number", "Write it like 1234.5.")
        if not least <= value <= most:
            shown = "too large" if abs(value) > 1e100 else f"{value:g}"
            raise self.error(
                f"this is {shown}", f"Give a value from {least:g} to {most:g} {unit}".strip() + "."
            )
        return float(value)

    def _mapping(self) -> dict[str, Any]:
        if not isinstance(self.content, dict):
            raise self.error("this has no named entries", "Give them between { and }.")
        return self.content


@dataclass
class Notes:
    """`defects` make the files unfit to plan with. Warnings of one kind are gathered into one."""

    assumed: list[str] = field(default_factory=list)
    defects: list[InputError] = field(default_factory=list)
    _gathered: dict[str, tuple[Source, dict[str, None]]] = field(default_factory=dict)
    _unread: set[tuple[str, str]] = field(default_factory=set)

    def each(self, nodes: Iterable[Node], read: Callable[[Node], _Item]) -> list[_Item]:
        """What `read` makes of each value. One that it refuses becomes a defect."""
        items = []
        for node in nodes:
            try:
                items.append(read(node))
            except InputError as error:
                self.defects.append(error)
            if len(self.defects) > MAX_DEFECTS:
                first = self.defects[0]
                more = f" Reading stopped after {MAX_DEFECTS} further faults."
                raise InputError(first.cause, first.source, first.remedy + more)
        return items

    def tell(self, node: Node, what: str, name: str = "") -> None:
        """Note that something holds for the thing with this name."""
        if what not in self._gathered:
            self._gathered[what] = node.source, {}
        if name:
            self._gathered[what][1][name] = None

    def unread(self, node: Node, known: str) -> None:
        """Name the entries with content whose keys are not among the `known` words."""
        words = known.split()
        for key, value in node.entries():
            empty = value.content in ([], {}, "", False)
            if key not in words and not empty and (known, key) not in self._unread:
                self._unread.add((known, key))
                text = f"{value.source}: {quote(key)} is not read. {nearest(key, words)}"
                self.assumed.append(text.rstrip(". "))

    @property
    def warnings(self) -> list[str]:
        gathered = [
            f"{source}: {what}{_listed(list(names))}"
            for what, (source, names) in self._gathered.items()
        ]
        return [*self.assumed, *gathered]


def read_json(path: Path, warnings: list[str] | None = None) -> Node:
    text, name = read_text(path, warnings, MAX_RAILJSON_BYTES), str(path)

    def mapping(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        if len(found := dict(pairs)) < len(pairs):
            key, _ = Counter(key for key, _ in pairs).most_common(1)[0]
            owner = f" in {quote(str(found['id']))}" if "id" in found else ""
            raise InputError(f"{quote(key)} is given twice{owner}", Source(name), "Keep one.")
        return found

    try:
        return Node(json.loads(text, object_pairs_hook=mapping), name)
    except json.JSONDecodeError as error:
        raise InputError(
            f"not valid JSON at column {error.colno}: {error.msg}",
            Source(name, error.lineno),
            "Mend the file there; JSON has no comments, and no comma after a last entry.",
        ) from None
    except (RecursionError, ValueError):
        raise InputError(
            "values are nested too deep, or a number is too long", Source(name), "Check the file."
        ) from None


def _printable(text: str) -> str:
    return text if text.isprintable() else "".join(c if c.isprintable() else " " for c in text)


def _listed(names: list[str]) -> str:
    more = f" and {len(names) - _NAMED} more" if len(names) > _NAMED else ""
    return f" ({', '.join(names[:_NAMED])}{more})" if names else ""
