"""For large frozen records that are often used as keys."""

from __future__ import annotations

from typing import Any, TypeVar

Record = TypeVar("Record")
_KNOWN = "_hash"


def hashed_once(kind: type[Record]) -> type[Record]:
    """Each record remembers its hash. That is not pickled, as another process hashes otherwise."""
    whole: Any = kind.__hash__

    def remembered(record: Record) -> int:
        own = vars(record)
        if _KNOWN not in own:
            own[_KNOWN] = whole(record)
        return own[_KNOWN]

    def state(record: Record) -> dict[str, Any]:
        return {name: value for name, value in vars(record).copy().items() if name != _KNOWN}

    kind.__hash__, kind.__getstate__ = remembered, state  # type: ignore[assignment,method-assign]
    return kind
