"""Named arrays as the bytes of one file, which is quicker to read than a NumPy archive.

A CRC-32 of the rest comes first, then one line of JSON with a title and each array's name, type
and shape, then the arrays. Each part is filled up to a multiple of eight bytes.
"""

from __future__ import annotations

import json
import math
import zlib
from collections.abc import Mapping
from typing import Any

import numpy as np

_WORD = 8


def packed(title: str, values: Mapping[str, Any]) -> bytes:
    arrays = {name: np.asarray(value) for name, value in values.items()}
    listed = [(name, array.dtype.str, array.shape) for name, array in arrays.items()]
    parts = [json.dumps([title, listed]).encode() + b"\n", *(a.tobytes() for a in arrays.values())]
    body = b"".join(part.ljust(_filled(len(part))) for part in parts)
    return _checksum(body) + body


def unpacked(title: str, content: bytearray) -> dict[str, np.ndarray]:
    """The arrays share the content's memory. Raises ValueError for damage or another title."""
    if content[:_WORD] != _checksum(memoryview(content)[_WORD:]):
        raise ValueError("the checksum is wrong")
    end = content.index(b"\n", _WORD) + 1
    found, listed = json.loads(content[_WORD:end])
    if found != title:
        raise ValueError(f"the file holds {found}")
    arrays = {}
    for name, kind, shape in listed:
        arrays[name] = np.frombuffer(content, kind, math.prod(shape), _filled(end)).reshape(shape)
        end = _filled(end) + arrays[name].nbytes
    return arrays


def _filled(size: int) -> int:
    return size + -size % _WORD


def _checksum(body: bytes | memoryview) -> bytes:
    return zlib.crc32(body).to_bytes(_WORD)
