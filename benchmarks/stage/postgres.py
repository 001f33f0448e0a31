"""A PostgreSQL cluster of one's own, with the default settings: every commit waits for the disk."""

import os
import shutil
import signal
import subprocess
import tempfile
from pathlib import Path
from typing import Any

import psycopg

from benchmarks.stage.processes import Process, free_port, program


class Postgres(Process):
    def __init__(self, log: Path) -> None:
        initdb, postgres = program("initdb"), program("postgres")
        self.port, self.folder = free_port(), tempfile.mkdtemp(prefix="nachweis-postgresql-")
        options: dict[str, Any] = {"cwd": self.folder}
        if os.geteuid() == 0:  # PostgreSQL does not run as root.
            shutil.chown(self.folder, "nobody")
            options["user"] = "nobody"
        setup = ["--username=nachweis", "--auth=trust", "--encoding=UTF8", "--no-locale", "--no-sync"]
        subprocess.run([initdb, "-D", self.folder, *setup], check=True, stdout=subprocess.DEVNULL, **options)
        command = [postgres, "-D", self.folder, "-h", "127.0.0.1", "-p", str(self.port), "-k", ""]
        # The "immediate" shutdown: no checkpoint, so the next start recovers from the log as after a crash.
        super().__init__(command, log, stop_with=signal.SIGQUIT, **options)

    def url(self, database: str) -> str:
        return f"postgres://nachweis@127.0.0.1:{self.port}/{database}"

    def start(self) -> None:
        super().start()
        self.wait_until(self._answers)

    def _answers(self) -> bool:
        try:
            psycopg.connect(self.url("postgres")).close()
        except psycopg.OperationalError:
            return False
        return True

    def create_database(self, name: str) -> str:
        with psycopg.connect(self.url("postgres"), autocommit=True) as connection:
            connection.execute(f'CREATE DATABASE "{name}"')
        return self.url(name)

    def remove(self) -> None:
        self.stop()
        shutil.rmtree(self.folder)
