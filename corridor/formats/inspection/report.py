"""The result of inspecting a file."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any


@dataclass
class Inspection:
    file: str
    format: str
    counts: dict[str, float] = field(default_factory=dict)
    details: dict[str, Any] = field(default_factory=dict)
    """Further facts, as plain data."""
    assumed: list[str] = field(default_factory=list)
    defects: list[str] = field(default_factory=list)

    def as_dict(self) -> dict[str, Any]:
        """`warnings` lists the defects and then the assumptions; `defects` the former alone."""
        return {
            "file": self.file,
            "format": self.format,
            "counts": self.counts,
            "details": self.details,
            "warnings": list(dict.fromkeys([*self.defects, *self.assumed])),
            "defects": self.defects,
        }
