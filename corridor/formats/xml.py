"""The one XML parser: no entities, no network, and a line number for every element.

Names are matched without regard to namespace and letter case.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache
from pathlib import Path

from lxml import etree

from corridor.formats.text import check_size, decode, decode_start, parse_number, quote, read_bytes
from corridor.model.errors import InputError, Source

MAX_DEPTH = 256
"""The limit of libxml2."""
MAX_ELEMENTS = 10_000_000

_DECLARATION = re.compile(r"\s*<\?xml\s[^>]*\?>")
_ENCODING = re.compile(rb"""\s*<\?xml\s[^>]*encoding\s*=\s*["']([\w.:-]{1,40})["']""")
_MARKUP = re.compile(
    r"<(?:([^\W\d][\w.:-]*)|!--.*?(?:-->|\Z)|!\[CDATA\[.*?(?:]]>|\Z)|\?.*?(?:\?>|\Z))", re.DOTALL
)
_LAST_COUNTED_LINE = 65_534
_DECIMAL_COMMA = re.compile(r"[+-]?(?![1-9]\d{0,2},\d{3}$)\d+,\d+")
_START = 2**20
_LONGEST_TAG = 4096
_TRUTH = {"true": True, "1": True, "false": False, "0": False}


class Node:
    """An element. Attribute values come without surrounding blanks; empty means absent."""

    __slots__ = ("_attributes", "_lines", "element", "file", "tag")

    def __init__(self, element: etree._Element, file: str, lines: Mapping[object, int]) -> None:
        self.element, self.file, self._lines = element, file, lines
        self.tag = _plain(element.tag)
        """The name in lower case, without a namespace."""
        self._attributes: dict[str, str] | None = None

    @property
    def source(self) -> Source:
        return Source(self.file, self._lines.get(self.element) or self.element.sourceline)  # type: ignore[arg-type]

    @property
    def name(self) -> str:
        """The name as the file spells it."""
        return self.element.tag.rpartition("}")[2]

    def children(self) -> Iterator[Node]:
        return (Node(child, self.file, self._lines) for child in self.element.iterchildren("*"))

    def all(self, path: str) -> list[Node]:
        """The elements at a path of names such as `tracks/track`."""
        found = [self.element]
        for step in path.lower().split("/"):
            found = [c for one in found for c in one if _plain(c.tag) == step]
        return [Node(element, self.file, self._lines) for element in found]

    def first(self, path: str) -> Node | None:
        return next(iter(self.all(path)), None)

    def descendants(self) -> Iterator[Node]:
        """This element and all below it, in the order of the file."""
        return (Node(element, self.file, self._lines) for element in self.element.iter("*"))

    def get(self, attribute: str, default: str = "") -> str:
        if self._attributes is None:
            items = self.element.items()
            self._attributes = {_plain(key): value for key, value in items}  # type: ignore[misc]
            if len(self._attributes) < len(items):
                own = {_plain(key): str(value) for key, value in items if key[0] != "{"}
                self._attributes.update(own)
        return self._attributes.get(attribute.lower(), "").strip() or default

    def require(self, attribute: str) -> str:
        value = self.get(attribute)
        if not value:
            raise InputError(f"<{self.name}> has no {attribute}", self.source, "Add it.")
        return value

    def number(self, attribute: str) -> float | None:
        return self.require_number(attribute) if self.get(attribute) else None

    def require_number(self, attribute: str) -> float:
        """A decimal comma is accepted where it cannot set off thousands."""
        text = self.require(attribute)
        text = text.replace(",", ".") if _DECIMAL_COMMA.fullmatch(text) else text
        return parse_number(text, f"{attribute} of <{self.name}>", self.source)

    def integer(self, attribute: str) -> int | None:
        text = self.get(attribute)
        if text.isdecimal() and len(text) < 10:
            return int(text)
        value = self.number(attribute)
        if value is not None and not value.is_integer():
            raise InputError(
                f"{attribute} of <{self.name}> is {value:g}", self.source, "Write a whole number."
            )
        return None if value is None else int(value)

    def require_flag(self, attribute: str) -> bool:
        self.require(attribute)
        return self.flag(attribute)

    def flag(self, attribute: str, default: bool = False) -> bool:
        value = self.get(attribute)
        if value and value.lower() not in _TRUTH:
            raise InputError(
                f"{attribute} of <{self.name}> is {quote(value)}",
                self.source,
                "Write true or false.",
            )
        return _TRUTH.get(value.lower(), default)


def read_xml(path: Path, warnings: list[str] | None = None) -> Node:
    """The root element of a file."""
    return parse_xml(read_bytes(path), str(path), warnings)


def parse_xml(data: bytes, name: str, warnings: list[str] | None = None) -> Node:
    """The root element of a document; `name` stands for its file in messages."""
    check_size(len(data), Source(name))
    text = decode_xml(data, name, warnings)
    if not text.strip():
        raise InputError("the file is empty", Source(name), "Export it again.")
    if "<!ENTITY" in text:
        raise InputError(
            "the file declares entities, which are not read",
            Source(name, text.count("\n", 0, text.index("<!ENTITY")) + 1),
            "Write their text out and remove the DOCTYPE.",
        )
    if text.count("<") - text.count("</") > MAX_ELEMENTS:
        raise InputError(
            f"the file has more than {MAX_ELEMENTS:,} elements",
            Source(name),
            "Cut it down to the area and the hours that you need.",
        )
    if declaration := _DECLARATION.match(text):
        text = "\n" * declaration[0].count("\n") + text[declaration.end() :]
    parser = etree.XMLParser(
        encoding="utf-8",
        resolve_entities=False,
        no_network=True,
        load_dtd=False,
        remove_blank_text=True,
        remove_comments=True,
        remove_pis=True,
    )
    try:
        root = etree.fromstring(text.encode(errors="replace"), parser)
    except etree.XMLSyntaxError as error:
        cause = re.sub(r",? line \d+, column \d+$", "", str(error.msg)).strip()
        if "Excessive depth" in cause:
            cause = f"elements are nested more than {MAX_DEPTH} deep"
        raise InputError(
            f"not well-formed XML: {cause}",
            Source(name, error.lineno),
            "Mend the file there, or export it again.",
        ) from None
    for entry in parser.error_log:  # type: ignore[attr-defined]
        if "UNDECLARED_ENTITY" in entry.type_name:
            raise InputError(
                f"not well-formed XML: {entry.message.strip()}",
                Source(name, entry.line),
                "Write the character itself, or its number, such as &#252;.",
            )
    return Node(root, name, _far_lines(root, text))


def _far_lines(root: etree._Element, text: str) -> dict[object, int]:
    """The line of each element in a file with more lines than libxml2 can count."""
    lines: dict[object, int] = {}
    if text.count("\n") >= _LAST_COUNTED_LINE:
        starts = (found.start() for found in _MARKUP.finditer(text) if found[1])
        line, before = 1, 0
        for element, start in zip(root.iter("*"), starts, strict=False):
            line += text.count("\n", before, start)
            lines[element], before = line, start
    return lines


def decode_xml(data: bytes, name: str, warnings: list[str] | None = None) -> str:
    """The text of a document. A declaration that cannot be true of its bytes is passed over."""
    found = _ENCODING.match(data[:1000])
    declared = found[1].decode() if found else ""
    if re.match(r"utf-?(16|32)|ucs|unicode", declared, re.IGNORECASE):
        declared = ""
    return decode(data, name, warnings, declared)


@lru_cache(maxsize=4096)
def _plain(name: object) -> str:
    """What is no element, such as an entity reference, has no name."""
    return name.rpartition("}")[2].lower() if isinstance(name, str) else ""


def root_tag(path: Path) -> str:
    """The root element's name in lower case, from the start of a file; empty if it has none."""
    return re.split(r"[\s/>]", root_start(path), maxsplit=1)[0].rpartition(":")[2].lower()


def root_start(path: Path) -> str:
    """The root element's name and attributes as they are written; empty if there is none."""
    try:
        if not path.is_file():
            return ""
        with path.open("rb") as file:
            text = decode_start(file.read(_START))
    except OSError as error:
        raise InputError(
            f"cannot read the file: {error.strerror}", Source(str(path)), "Check its permissions."
        ) from None
    if not text.lstrip("\ufeff \t\n").startswith("<"):
        return ""
    start = next((one.start(1) for one in _MARKUP.finditer(text) if one[1]), len(text))
    return text[start : start + _LONGEST_TAG].partition(">")[0]
