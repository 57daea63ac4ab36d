"""Writing files so that a reader, or a crash, never leaves half of one."""

from __future__ import annotations

import os
import uuid
from collections.abc import Iterable, Mapping
from pathlib import Path

from corridor.model.errors import InputError, Source


def write_files(contents: Mapping[Path, str | bytes], outdated: Iterable[Path] = ()) -> None:
    """Write all files beside their targets first. Only then remove those that are `outdated`, and
    move the new ones into place, in their order. Text is UTF-8."""
    drafts: dict[Path, Path] = {}
    target = Path()
    try:
        for target, content in contents.items():
            if target.is_dir():
                raise IsADirectoryError(0, "it is a folder")
            target.parent.mkdir(parents=True, exist_ok=True)
            drafts[target] = target.with_name(f".{uuid.uuid4().hex}.part")
            drafts[target].write_bytes(content.encode() if isinstance(content, str) else content)
        for target in outdated:
            target.unlink(missing_ok=True)
        for target, draft in drafts.items():
            os.replace(draft, target)
    except OSError as error:
        raise InputError(
            f"cannot write the file: {error.strerror}",
            Source(str(target)),
            "Choose a place that you may write to.",
        ) from error
    finally:
        for draft in drafts.values():
            if draft.exists():
                draft.unlink()


def write_file(path: Path, content: str | bytes) -> None:
    write_files({path: content})
