"""Where Corridor keeps things on this machine."""

from __future__ import annotations

import os
from pathlib import Path


def user_cache() -> Path:
    """`corridor` in the user's cache folder."""
    base = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA")
    return Path(base or os.path.expanduser("~/.cache")) / "corridor"
