"""One SQLite file in WAL mode, shared between threads."""

import sqlite3
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from rules.problems import InputError, Problem

FORMAT_VERSION = 1


class Database:
    """With `durable`, a commit also outlasts a power cut."""

    def __init__(self, path: Path, durable: bool) -> None:
        self._lock = threading.RLock()
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            self._connection = sqlite3.connect(path, check_same_thread=False, isolation_level=None)
            [(version,)] = self.query("PRAGMA user_version")
        except (OSError, sqlite3.Error) as error:
            raise InputError(Problem(f"cannot be opened: {error}", str(path))) from None
        if version > FORMAT_VERSION:
            raise InputError(
                Problem("was written by a newer Dutypoint; upgrade to open it", str(path))
            )
        self.query("PRAGMA journal_mode = WAL")
        self.query(f"PRAGMA synchronous = {'FULL' if durable else 'NORMAL'}")
        self.query(f"PRAGMA user_version = {FORMAT_VERSION}")

    def create(self, schema: str) -> None:
        with self._lock:
            self._connection.executescript(schema)

    def query(self, sql: str, parameters: Sequence[Any] = ()) -> list[Any]:
        with self._lock:
            return self._connection.execute(sql, parameters).fetchall()

    @contextmanager
    def transaction(self) -> Iterator[sqlite3.Connection]:
        """All or nothing. One that is opened inside another becomes part of it."""
        with self._lock:
            if self._connection.in_transaction:
                yield self._connection
                return
            self._connection.execute("BEGIN IMMEDIATE")
            with self._connection:
                yield self._connection

    def close(self) -> None:
        with self._lock:
            self._connection.close()
