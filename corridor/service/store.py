"""The service's memory: one SQLite file.

Each revision is one transaction, which reaches the disk before any of its posts is answered. The
journal is SQLite's rollback journal, so between transactions the one file holds everything.
"""

from __future__ import annotations

import json
import sqlite3
import zlib
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, closing, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from corridor.model.errors import InputError, Source
from corridor.model.units import KMH
from corridor.service.messages import envelopes_of
from corridor.service.posts import Post, Revision, Unavailable

SCHEMA_VERSION = 1
_APPLICATION = int.from_bytes(b"Crdr")
_HEADER = b"SQLite format 3\0"
_BUSY_S = 5.0
_ROW_BYTES = 100
"""About what a row takes beside its content."""
_SCHEMA = (
    "CREATE TABLE instance (part TEXT PRIMARY KEY, digest TEXT NOT NULL)",
    "CREATE TABLE memory (content BLOB NOT NULL)",
    "CREATE TABLE states (train TEXT PRIMARY KEY, time, track, position_m, speed_kmh)",
    "CREATE TABLE revisions (number INTEGER PRIMARY KEY, made REAL, bytes_before, content BLOB)",
    "CREATE TABLE posts (id INTEGER PRIMARY KEY, revision INTEGER, kind TEXT, sender TEXT, body)",
    "CREATE INDEX posts_by_revision ON posts (revision)",
    "CREATE INDEX revisions_by_bytes ON revisions (bytes_before)",
    f"PRAGMA application_id = {_APPLICATION}",
    f"PRAGMA user_version = {SCHEMA_VERSION}",
)
_ANOTHER = "The file is left as it is. Name another with --store."
_BACKUP = "The file is left as it is. Put back a copy, or name a new file with --store."


@dataclass(frozen=True)
class Memory:
    """What the service needs to go on from its last revision."""

    number: int
    made: float
    informed: float
    warnings: Sequence[str]
    planner: Mapping[str, Any]


class Store:
    """Belongs to the instance with this `identity`, and to one service at a time.

    The oldest revisions and their posts go when all of them take more than `history` bytes.
    """

    def __init__(self, path: Path, identity: Mapping[str, str], history: int) -> None:
        self.path, self._history, self.source = path, history, Source(str(path))
        with self._opening(), ExitStack() as opened:
            self._check_header()
            self._db = opened.enter_context(closing(_connect(path, _BUSY_S)))
            self._check(identity)
            opened.enter_context(self._alone())
            self._db.execute("PRAGMA synchronous = EXTRA")
            self._db.execute("PRAGMA fullfsync = ON")
            self._identity = identity
            self.memory, self._written = self._load()
            """That of the last revision; None in a new store."""
            self.close = opened.pop_all().close

    def keep(self, revision: Revision, posts: Sequence[Post], memory: Memory) -> None:
        """Store a revision whole, or raise `Unavailable` and store nothing."""
        summary = revision.result.summary()
        envelopes = envelopes_of(revision.number, revision.result.envelopes).model_dump(mode="json")
        content = _pack({**envelopes, "summary": summary, "warnings": revision.warnings})
        rows = [(revision.number, p.kind, p.sender, zlib.compress(p.body)) for p in posts]
        blobs = (content, *(body for _, _, _, body in rows))
        written = self._written + sum(len(blob) + _ROW_BYTES for blob in blobs)
        try:
            with self._db:
                run = self._db.execute
                run("BEGIN IMMEDIATE")
                if self.memory is None:
                    self._create()
                run("DELETE FROM memory")
                # A commit that reported an error may still have reached the disk.
                run("DELETE FROM posts WHERE revision = ?", (revision.number,))
                run("INSERT INTO memory VALUES (?)", (_pack({**vars(memory), "bytes": written}),))
                run(
                    "INSERT OR REPLACE INTO revisions VALUES (?, ?, ?, ?)",
                    (revision.number, revision.made, self._written, content),
                )
                self._db.executemany("INSERT INTO posts VALUES (NULL, ?, ?, ?, ?)", rows)
                self._keep_states(revision)
                self._forget(min(written - self._history, self._written))
        except sqlite3.Error as error:
            raise Unavailable(
                f"cannot write to the store: {error}",
                self.source,
                "Nothing has changed. Check the disk, and post again.",
            ) from None
        self.memory, self._written = memory, written

    def revision(self, number: int) -> bytes | None:
        """A revision as the JSON of an answer, if it is still kept. Any thread may ask."""
        try:
            with closing(_connect(self.path, _BUSY_S, "ro")) as reader:
                query = "SELECT content FROM revisions WHERE number = ?"
                row = reader.execute(query, (number,)).fetchone()
            return zlib.decompress(row[0]) if row else None
        except (sqlite3.Error, zlib.error) as error:
            raise Unavailable(f"cannot read the store: {error}", self.source) from None

    def _create(self) -> None:
        for statement in _SCHEMA:
            self._db.execute(statement)
        self._db.executemany("INSERT INTO instance VALUES (?, ?)", self._identity.items())

    def _keep_states(self, revision: Revision) -> None:
        states = revision.reports.values()
        rows = [(s.train, s.time, s.track, s.position, s.speed / KMH) for s in states]
        self._db.execute("DELETE FROM states")
        self._db.executemany("INSERT OR REPLACE INTO states VALUES (?, ?, ?, ?, ?)", rows)

    def _forget(self, bytes_before: int) -> None:
        """SQLite reuses the pages that become free, so the file stops growing."""
        self._db.execute("DELETE FROM revisions WHERE bytes_before < ?", (bytes_before,))
        self._db.execute("DELETE FROM posts WHERE revision < (SELECT min(number) FROM revisions)")

    @contextmanager
    def _opening(self) -> Iterator[None]:
        try:
            yield
        except (OSError, sqlite3.OperationalError) as error:
            cause = f"cannot open the store: {getattr(error, 'strerror', error)}"
            raise InputError(cause, self.source, _ANOTHER) from None
        except (sqlite3.Error, zlib.error, ValueError, TypeError, LookupError) as error:
            raise InputError(f"the store is damaged: {error}", self.source, _BACKUP) from None

    def _check_header(self) -> None:
        """SQLite itself would take some short files for empty databases."""
        if not self.path.exists():
            self.path.parent.mkdir(parents=True, exist_ok=True)
        elif not self.path.is_file():
            raise InputError("this is not a file", self.source, "Name a file with --store.")
        else:
            with self.path.open("rb") as file:
                if file.read(len(_HEADER)) not in (b"", _HEADER):
                    raise InputError("this is not a store, or a damaged one", self.source, _BACKUP)

    def _check(self, identity: Mapping[str, str]) -> None:
        if not self._value("PRAGMA page_count"):
            return
        if self._value("PRAGMA application_id") != _APPLICATION:
            raise InputError("this is another program's database", self.source, _ANOTHER)
        if (version := self._value("PRAGMA user_version")) != SCHEMA_VERSION:
            raise InputError(
                f"the store has schema version {version}; this Corridor reads {SCHEMA_VERSION}",
                self.source,
                "The file is left as it is. Use the newer Corridor, or name another with --store.",
            )
        if (finding := self._value("PRAGMA integrity_check(1)")) != "ok":
            raise sqlite3.DatabaseError(finding.splitlines()[-1])
        stored = dict(self._db.execute("SELECT part, digest FROM instance"))
        if odd := sorted({part for part, _ in stored.items() ^ identity.items()}):
            raise InputError(
                f"the store belongs to another instance: it differs in {', '.join(odd)}",
                self.source,
                "The file is left as it is. Serve what it was made with, or name another store.",
            )

    @contextmanager
    def _alone(self) -> Iterator[None]:
        """A lock that ends with its process. On a file of its own, it leaves the store readable."""
        with closing(_connect(Path(f"{self.path.resolve()}-lock"), 0.0)) as lock:
            try:
                lock.execute("PRAGMA journal_mode = OFF")
                lock.execute("BEGIN EXCLUSIVE")
            except sqlite3.OperationalError as error:
                if error.sqlite_errorcode != sqlite3.SQLITE_BUSY:
                    raise
                raise InputError(
                    "another service is using the store", self.source, "Stop that one first."
                ) from None
            yield

    def _load(self) -> tuple[Memory | None, int]:
        if not self._value("PRAGMA page_count"):
            return None, 0
        saved = json.loads(zlib.decompress(self._value("SELECT content FROM memory")))
        written = saved.pop("bytes")
        return Memory(**saved), written

    def _value(self, query: str) -> Any:
        return self._db.execute(query).fetchall()[0][0]


def _connect(path: Path, patience_s: float, mode: str = "rwc") -> sqlite3.Connection:
    address = f"{path.resolve().as_uri()}?mode={mode}"
    return sqlite3.connect(
        address, patience_s, isolation_level=None, check_same_thread=False, uri=True
    )


def _pack(data: Mapping[str, Any]) -> bytes:
    """Compressed JSON, whose checksum reveals damage."""
    return zlib.compress(json.dumps(data, separators=(",", ":")).encode(), 1)
