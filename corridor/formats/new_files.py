"""Writing into a folder that holds a user's own files."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

from corridor.model.errors import InputError, Source
from corridor.runtime.atomic import write_files


def write_new_files(contents: Mapping[Path, str], force: bool) -> None:
    """Write all files, or none if that would change one and `force` is not given."""
    changed = [] if force else [path for path, text in contents.items() if _differs(path, text)]
    if changed:
        others = "".join(f", as does {path.name}" for path in changed[1:])
        raise InputError(
            f"the file exists with other content{others}",
            Source(str(changed[0])),
            "Write to another place, or replace it with --force.",
        )
    write_files(contents)


def _differs(path: Path, text: str) -> bool:
    try:
        return path.read_bytes() != text.encode()
    except PermissionError:
        return True
    except OSError:
        return False
