"""Writing XML in which any name from a user's file stays text."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

from lxml import etree

Element = etree._Element
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def legal(text: str) -> str:
    """The text with a replacement mark for each character that XML cannot hold."""
    return _NOT_XML.sub("\ufffd", text)


def decimal(value: float, digits: int) -> str:
    """A number without an exponent and without trailing zeros.

    >>> decimal(120.0, 2), decimal(-1e-7, 3), decimal(0.256, 2)
    ('120', '0', '0.26')
    """
    return f"{value:z.{digits}f}".rstrip("0").rstrip(".")


def add(parent: Element, tag: str, text: str | None = None, /, **attributes: object) -> Element:
    """A new last child, in its parent's namespace. Attributes that are None are left out."""
    given = {
        name: str(value).lower() if isinstance(value, bool) else legal(str(value))
        for name, value in attributes.items()
        if value is not None
    }
    child = etree.SubElement(parent, parent.tag[: parent.tag.find("}") + 1] + tag, given)
    child.text = None if text is None else legal(text)
    return child


def add_group(
    parent: Element, name: str, member: str, rows: Sequence[Mapping[str, object]]
) -> None:
    """A child `name` with a `member` for each row of attributes; nothing if there are none."""
    if rows:
        group = add(parent, name)
        for row in rows:
            add(group, member, **row)


def serialise(root: Element) -> bytes:
    return etree.tostring(root, encoding="UTF-8", xml_declaration=True, pretty_print=True)
