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
    import platformdirs

    folder = os.environ.get("INVENTORY_CACHE") or platformdirs.user_cache_dir(
        "forest-inventory", appauthor=False
    )
    return Path(folder) / ".read.sqlite"  # the dot keeps it from being an input, wherever it is put


def exists() -> bool:
    return os.path.isfile(location())  # noqa: PTH113 - it never raises


@contextlib.contextmanager
def _database() -> Iterator[sqlite3.Connection]:
    path = location()
    path.parent.mkdir(parents=True, exist_ok=True)
    try:
        with contextlib.closing(sqlite3.connect(path, _WAIT_SECONDS)) as database, database:
            database.executescript(_SCHEMA)
            yield database
    except sqlite3.Error as error:
        if getattr(error, "sqlite_errorcode", 0) & 0xFF not in (sqlite3.SQLITE_BUSY, sqlite3.SQLITE_READONLY):
            path.unlink(missing_ok=True)  # damaged, so the next write starts afresh
        raise


def _seal(key: bytes, content: bytes) -> bytes:
    return zlib.crc32(content, zlib.crc32(key)).to_bytes(4)


def load(keys: Sequence[bytes]) -> dict[bytes, bytes]:
    found: dict[bytes, bytes] = {}
    with contextlib.suppress(sqlite3.Error, OSError, ValueError), _database() as database:
        for start in range(0, len(keys), _KEYS_AT_ONCE):
            some = keys[start : start + _KEYS_AT_ONCE]
            query = f"SELECT key, content FROM entries WHERE key IN ({','.join('?' * len(some))})"
            for key, sealed in database.execute(query, some):
                if (
                    isinstance(key, bytes)
                    and isinstance(sealed, bytes)
                    and sealed[:4] == _seal(key, sealed[4:])
                ):
                    found[key] = sealed[4:]
        database.executemany("UPDATE uses SET used = ? WHERE key = ?", [(time.time(), key) for key in found])
    return found


def save(entries: Mapping[bytes, bytes]) -> None:
    """What was used longest ago makes room."""
    with contextlib.suppress(sqlite3.Error, OSError, ValueError), _database() as database:
        database.executemany(
            "REPLACE INTO entries VALUES (?, ?)",
            ((key, _seal(key, own) + own) for key, own in entries.items()),
        )
        database.executemany(
            "REPLACE INTO uses VALUES (?, ?, ?)",
            ((key, len(own), time.time()) for key, own in entries.items()),
        )
        if database.execute("SELECT TOTAL(size) FROM uses").fetchone()[0] > MOST_BYTES:
            oldest = database.execute(_OLDEST, [MOST_BYTES]).fetchall()
            for table in ("entries", "uses"):
                database.executemany(f"DELETE FROM {table} WHERE key = ?", oldest)
