"""JSON and YAML as one tree of lists, mappings and text, with a line number for every value.

Nothing is constructed from YAML tags, and an alias counts with all that it stands for.
"""

from __future__ import annotations

import json
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from corridor.formats.text import parse_number, quote
from corridor.model.errors import InputError, Source, nearest

MAX_DOCUMENT_BYTES = 16 * 2**20
MAX_VALUES = 500_000
MAX_DEPTH = 32

_JSON_TOKEN = re.compile(r'"[^"\\]*(?:\\.[^"\\]*)*"|[\[\]{}\n]|[^\s\[\]{},:"]+')
_NOTHING = ("", "~", "null", "Null", "NULL")


@dataclass(slots=True)
class Value:
    """Keys are matched without regard to letter case, and with blanks for underscores."""

    content: str | list[Value] | dict[str, Value]
    name: str
    """The nearest key above it that says what it is, for messages."""
    source: Source

    def get(self, key: str) -> Value | None:
        found = self._mapping().get(_plain(key))
        return None if found is None or found.content in _NOTHING else found

    def require(self, key: str) -> Value:
        if (found := self.get(key)) is None:
            raise InputError(f"{self.name} has no {key!r}", self.source, "Add it.")
        return found

    def unknown_keys(self, known: Iterable[str]) -> list[str]:
        """A warning for each key that is not among the `known`."""
        names = {_plain(key): key for key in known}
        return [
            f"{value.source}: {value.name} is not read. {nearest(key, names.values())}".rstrip()
            for key, value in self._mapping().items()
            if key not in names
        ]

    def rows(self, width: int | None = None) -> list[Value]:
        """The entries of a list that is not empty and, if given, of this width."""
        if not isinstance(self.content, list) or not self.content:
            raise InputError(f"{self.name} is not a list with entries", self.source, "Give one.")
        if width is not None and len(self.content) != width:
            raise InputError(
                f"a row of {self.name} has {len(self.content)} values",
                self.source,
                f"Give {width}, with a point for decimals.",
            )
        return self.content

    def text(self) -> str:
        if not isinstance(self.content, str):
            raise InputError(f"{self.name} is not a single value", self.source, "Give one.")
        return self.content.strip()

    def number(self, least: float, most: float, factor: float = 1.0) -> float:
        """The number times `factor`, which must lie from `least` to `most`."""
        value = parse_number(self.text(), self.name, self.source) * factor
        if not least <= value <= most:
            raise InputError(
                f"{self.name} is {self.text()}",
                self.source,
                f"Give a value from {least / factor:g} to {most / factor:g}.",
            )
        return value

    def _mapping(self) -> dict[str, Value]:
        if not isinstance(self.content, dict):
            raise InputError(f"{self.name} has no named entries", self.source, "Give them by name.")
        return self.content


class _Event(NamedTuple):
    kind: str
    """`[` or `{` opens, `]` closes, `*` is an alias and `=` a scalar."""
    line: int
    text: str = ""
    anchor: str | None = None


@dataclass
class _Open:
    value: Value
    anchor: str | None
    count_before: int
    key: str | None = None


def parse_document(text: str, name: str) -> Value:
    """The root of a JSON text, which begins with a brace, or of a YAML text."""
    is_json = text.lstrip().startswith("{")
    root = _build(_json_events(text, name) if is_json else _yaml_events(text, name), name)
    if len(root) != 1:
        raise InputError(f"the file holds {len(root)} documents", Source(name), "Give one.")
    return root[0]


def check_rising(positions: list[float], rows: list[Value], what: str) -> None:
    for before, after, row in zip(positions, positions[1:], rows[1:], strict=False):
        if after <= before:
            raise InputError(
                f"the {what} of {row.name} do not rise here",
                row.source,
                "Sort the rows, and give each one once.",
            )


def _build(events: Iterator[_Event], name: str) -> list[Value]:
    roots: list[Value] = []
    stack = [_Open(Value(roots, "the file", Source(name)), None, 0)]
    anchors: dict[str | None, tuple[Value, int]] = {}
    count = 0
    for kind, line, text, anchor in events:
        source, top = Source(name, line), stack[-1]
        label = top.value.name if top.key in (None, "value", "values") else quote(top.key)
        if kind in "[{":
            stack.append(_Open(Value([] if kind == "[" else {}, label, source), anchor, count))
            count += 1
        elif kind == "]":
            anchors[top.anchor] = top.value, count - top.count_before
            stack.pop()
            _add(stack[-1], top.value)
        elif kind == "=":
            anchors[anchor] = Value(text, label, source), 1
            _add(top, anchors[anchor][0])
            count += 1
        elif text in anchors:
            _add(top, anchors[text][0])
            count += anchors[text][1]
        else:
            raise InputError(f"the alias {quote(text)} has no anchor", source, "Write it out.")
        _check_limits(len(stack), count, source)
    return roots


def _check_limits(depth: int, count: int, source: Source) -> None:
    if depth > MAX_DEPTH:
        raise InputError(f"values are nested more than {MAX_DEPTH} deep", source, "Check the file.")
    if count > MAX_VALUES:
        raise InputError(
            f"the file has more than {MAX_VALUES:,} values, with its aliases written out",
            source,
            "Cut it down to the line and the train that you need.",
        )


def _add(parent: _Open, value: Value) -> None:
    content = parent.value.content
    if isinstance(content, list):
        content.append(value)
    elif isinstance(content, dict) and parent.key is not None:
        content[_plain(parent.key)], parent.key = value, None
    else:
        parent.key = value.text()
        if parent.key == "<<":
            raise InputError("merge keys are not read", value.source, "Write the entries out.")
        if _plain(parent.key) in content:
            raise InputError(f"{quote(parent.key)} is given twice", value.source, "Keep one.")


def _json_events(text: str, name: str) -> Iterator[_Event]:
    try:
        json.loads(text, parse_int=str)
    except json.JSONDecodeError as error:
        source = Source(name, error.lineno)
        raise InputError(f"not valid JSON: {error.msg}", source, "Mend the file there.") from None
    except RecursionError:
        _check_limits(MAX_DEPTH + 1, 0, Source(name))
    line = 1
    for match in _JSON_TOKEN.finditer(text):
        token = match[0]
        if token == "\n":
            line += 1
        elif token in "[]{}":
            yield _Event(token.replace("}", "]"), line)
        elif token[0] == '"':
            yield _Event("=", line, json.loads(token).encode(errors="replace").decode())
        else:
            yield _Event("=", line, token)


def _yaml_events(text: str, name: str) -> Iterator[_Event]:
    import yaml

    try:
        for event in yaml.parse(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader)):
            line = event.start_mark.line + 1 if event.start_mark else 1
            if isinstance(event, yaml.ScalarEvent):
                yield _Event("=", line, event.value, event.anchor)
            elif isinstance(event, yaml.AliasEvent):
                yield _Event("*", line, str(event.anchor))
            elif isinstance(event, yaml.CollectionStartEvent):
                kind = "[" if isinstance(event, yaml.SequenceStartEvent) else "{"
                yield _Event(kind, line, anchor=event.anchor)
            elif isinstance(event, yaml.CollectionEndEvent):
                yield _Event("]", line)
    except (yaml.YAMLError, UnicodeError) as error:
        mark = getattr(error, "problem_mark", None)
        cause = getattr(error, "problem", None) or getattr(error, "reason", error)
        raise InputError(
            f"not valid YAML: {cause}", Source(name, mark and mark.line + 1), "Mend the file there."
        ) from None


def _plain(key: str) -> str:
    return " ".join(key.replace("_", " ").lower().split())
