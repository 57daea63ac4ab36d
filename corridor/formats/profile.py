"""Solver profiles: those shipped in `solvers/`, and users' own."""

from __future__ import annotations

import os
from pathlib import Path

from pydantic import ValidationError

from corridor.formats.toml import read_toml
from corridor.model.errors import InputError, nearest
from corridor.model.profile import Profile

_PACKAGE = Path(__file__).parent.parent
_METHODS = ("surrogate", "direct")


def shipped_profiles() -> dict[str, Path]:
    """By name. A wheel holds them inside the package, a checkout beside it."""
    folder = _PACKAGE / "solvers"
    folder = folder if folder.is_dir() else _PACKAGE.parent / "solvers"
    return {path.stem: path for path in sorted(folder.glob("*.toml"))}


def find_profile(profile: str | os.PathLike[str] = "default", method: str | None = None) -> Profile:
    """A shipped profile by its name, or the one in a file; `method` overrides the profile's."""
    shipped, name = shipped_profiles(), os.fspath(profile)
    path = shipped.get(name, Path(name))
    if not path.suffix and not path.exists():
        raise InputError(
            f"there is no solver profile {name!r}",
            remedy=f"{nearest(name, shipped)}Name a TOML file, or one of: {', '.join(shipped)}.",
        )
    keys = {"name": path.stem, **read_toml(path, Profile).model_dump(exclude_unset=True)}
    if method not in (None, *_METHODS):
        raise InputError(f"there is no method {method!r}", remedy="Choose surrogate or direct.")
    try:
        return Profile.model_validate(keys if method is None else {**keys, "method": method})
    except ValidationError:
        raise InputError(
            f"the profile {path.stem} cannot be used with the method {method}",
            remedy="Leave out one of the two.",
        ) from None
