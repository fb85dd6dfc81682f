"""Entries by key, in one SQLite file of bounded size. Whatever fails here is only a miss."""

import contextlib
import os
import sqlite3
import time
import zlib
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

MOST_BYTES = 512 << 20
_WAIT_SECONDS = 2
_KEYS_AT_ONCE = 500
_SEAL_BYTES = 4
_FAILURES = (sqlite3.Error, OSError, ValueError)
# An entry's last use is kept apart from it, so that noting a use does not rewrite the entry.
_SCHEMA = """
PRAGMA auto_vacuum = FULL;
PRAGMA synchronous = OFF;
CREATE TABLE IF NOT EXISTS entries (key BLOB PRIMARY KEY, content BLOB);
CREATE TABLE IF NOT EXISTS uses (key BLOB PRIMARY KEY, size INTEGER, used REAL) WITHOUT ROWID;
"""
_OLDEST = """
SELECT key FROM (SELECT key, SUM(size) OVER (ORDER BY used DESC, key) AS so_far FROM uses) WHERE so_far > ?
"""


def location() -> Path:
    """The cache's file: in the folder INVENTORY_CACHE, or else in the user's folder for caches."""
    import platformdirs

    folder = os.environ.get("INVENTORY_CACHE")
    if not folder:
        folder = platformdirs.user_cache_dir("forest-inventory", appauthor=False)
    return Path(folder) / ".read.sqlite"  # the dot keeps it from being an input, wherever it is put


def exists() -> bool:
    """Whether there is a cache to look into."""
    return os.path.isfile(location())  # noqa: PTH113 - it never raises


@contextlib.contextmanager
def _database() -> Iterator[sqlite3.Connection]:
    """The open cache, in one transaction. A damaged file is deleted, so that the next write starts afresh."""
    path = location()
    path.parent.mkdir(parents=True, exist_ok=True)
    try:
        with contextlib.closing(sqlite3.connect(path, _WAIT_SECONDS)) as database, database:
            database.executescript(_SCHEMA)
            yield database
    except sqlite3.Error as error:
        primary_code = getattr(error, "sqlite_errorcode", 0) & 0xFF
        is_damaged = primary_code not in (sqlite3.SQLITE_BUSY, sqlite3.SQLITE_READONLY)
        if is_damaged:
            path.unlink(missing_ok=True)
        raise


def _seal(key: bytes, content: bytes) -> bytes:
    """The checksum that is stored in front of an entry."""
    return zlib.crc32(content, zlib.crc32(key)).to_bytes(_SEAL_BYTES)


def _unsealed(key: object, stored: object) -> bytes | None:
    """The content of a stored entry; None if it is not what was written under that key."""
    if not isinstance(key, bytes) or not isinstance(stored, bytes):
        return None
    seal, content = stored[:_SEAL_BYTES], stored[_SEAL_BYTES:]
    return content if seal == _seal(key, content) else None


def load(keys: Sequence[bytes]) -> dict[bytes, bytes]:
    """The content of each of the keys that has a sound entry. Those entries count as just used."""
    found: dict[bytes, bytes] = {}
    with contextlib.suppress(*_FAILURES), _database() as database:
        for start in range(0, len(keys), _KEYS_AT_ONCE):
            batch = keys[start : start + _KEYS_AT_ONCE]
            blanks = ",".join("?" * len(batch))
            for key, stored in database.execute(
                f"SELECT key, content FROM entries WHERE key IN ({blanks})", batch
            ):
                content = _unsealed(key, stored)
                if content is not None:
                    found[key] = content
        database.executemany("UPDATE uses SET used = ? WHERE key = ?", [(time.time(), key) for key in found])
    return found


def save(entries: Mapping[bytes, bytes]) -> None:
    """Stores each content under its key. What was used longest ago makes room."""
    with contextlib.suppress(*_FAILURES), _database() as database:
        sealed = ((key, _seal(key, content) + content) for key, content in entries.items())
        database.executemany("REPLACE INTO entries VALUES (?, ?)", sealed)
        uses = ((key, len(content), time.time()) for key, content in entries.items())
        database.executemany("REPLACE INTO uses VALUES (?, ?, ?)", uses)
        _make_room(database)


def _make_room(database: sqlite3.Connection) -> None:
    (size,) = database.execute("SELECT TOTAL(size) FROM uses").fetchone()
    if size <= MOST_BYTES:
        return
    oldest = database.execute(_OLDEST, [MOST_BYTES]).fetchall()
    for table in ("entries", "uses"):
        database.executemany(f"DELETE FROM {table} WHERE key = ?", oldest)
