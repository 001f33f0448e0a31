"""Two ways to run Nachweis: the default on SQLite, and docker-compose.yml's own commands and settings."""

import json
import os
import re
import secrets
import sqlite3
import subprocess
import sys
from collections.abc import Mapping
from contextlib import closing
from pathlib import Path
from typing import Any, Self

import psycopg
from ruamel.yaml import YAML

from benchmarks.stage.client import Browser, Failed
from benchmarks.stage.postgres import Postgres
from benchmarks.stage.processes import Process, free_port, program

ROOT = Path(__file__).resolve().parents[2]
PUBLIC_URL = "https://nachweis.example.org"


def compose_services() -> dict[str, Any]:
    services: dict[str, Any] = YAML(typ="safe").load(ROOT / "docker-compose.yml")["services"]
    return services


class Site:
    """`nachweis serve` with no settings."""

    def __init__(self, folder: Path, **variables: str) -> None:
        self.folder, self.port = folder, free_port()
        folder.mkdir(parents=True, exist_ok=True)
        ours = ("NACHWEIS_", "DJANGO_", "DATABASE_URL", "REDIS_URL", "EMAIL_URL")
        self.env = {key: value for key, value in os.environ.items() if not key.startswith(ours)}
        self.env["PATH"] = os.pathsep.join([str(Path(sys.executable).parent), self.env.get("PATH", "")])
        self.env |= {"NACHWEIS_DATA_DIR": str(folder / "data"), "PYTHONPATH": str(ROOT), **variables}
        serve = ["nachweis", "serve", "--port", str(self.port)]
        self.processes = {"web": Process(serve, folder / "web.log", env=self.env, cwd=folder)}

    def __enter__(self) -> Self:
        try:
            self.start()
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_: object) -> None:
        for process in self.processes.values():
            process.kill()

    def start(self) -> None:
        """Start whatever is not running, and wait until it works."""
        self.processes["web"].start()
        self.processes["web"].wait_until(lambda: self.health("ready") == 200)

    def health(self, name: str) -> int | None:
        try:
            return self.browser().request("GET", f"/health/{name}/").status
        except Failed:
            return None

    def browser(self, session: str = "") -> Browser:
        return Browser(self.port, self.env.get("NACHWEIS_URL", ""), session)

    def run(self, *command: str, **variables: str) -> str:
        """Run a command with the site's settings, and return what it printed."""
        done = subprocess.run(command, env=self.env | variables, cwd=self.folder, capture_output=True, text=True)
        if done.returncode:
            raise RuntimeError(f"{' '.join(command)} failed:\n{done.stdout[-3000:]}{done.stderr[-3000:]}")
        return done.stdout

    def enrol(self, exercise: str, students: int, *options: str) -> dict[str, Any]:
        """Add a course; see benchmarks.stage.course."""
        course: dict[str, Any] = json.loads(
            self.run(sys.executable, "-m", "benchmarks.stage.course", exercise, str(students), *options)
        )
        return course

    def connect(self) -> Any:
        return sqlite3.connect(self.folder / "data/nachweis.sqlite3", timeout=60, isolation_level=None)

    def query(self, sql: str) -> list[tuple[Any, ...]]:
        with closing(self.connect()) as connection:
            cursor = connection.execute(sql)
            return list(cursor.fetchall()) if cursor.description else []


class ComposeSite(Site):
    """Only addresses, ports and paths differ from the file. `dotenv` is what an operator puts into .env."""

    def __init__(self, folder: Path, **dotenv: str) -> None:
        super().__init__(folder)
        redis_server, self.redis_port = program("redis-server"), free_port()
        self.dotenv = {"NACHWEIS_URL": PUBLIC_URL, "POSTGRES_PASSWORD": secrets.token_hex(), **dotenv}
        self.services = compose_services()
        self.postgres = Postgres(folder / "postgres.log")
        self.processes = {name: self._process(name) for name in ("web", "worker", "scheduler", "redis")}
        self.processes["redis"].command[0:1] = [redis_server, "--bind", "127.0.0.1"]
        self.env = self.processes["web"].options["env"]

    def _local(self, text: str, service: str) -> str:
        places = {
            "postgres:5432": f"127.0.0.1:{self.postgres.port}",
            "redis:6379": f"127.0.0.1:{self.redis_port}",
            "0.0.0.0": "127.0.0.1",
            "5432": str(self.postgres.port),
            "6379": str(self.redis_port),
            "8000": str(self.port),
            "/data": str(self.folder / "data"),
            "/tmp/alive": str(self.folder / f"{service}.alive"),
        }
        text = re.sub("|".join(map(re.escape, places)), lambda found: places[found[0]], text)
        return _interpolate(text, self.dotenv)

    def _process(self, name: str) -> Process:
        service = self.services[name]
        own = {key: self._local(value, name) for key, value in service.get("environment", {}).items()}
        env = self.env | (self.dotenv if "env_file" in service else {}) | own
        command = [self._local(word, name) for word in service["command"]]
        return Process(command, self.folder / f"{name}.log", env=env, cwd=self.folder)

    def __enter__(self) -> Self:
        try:
            self.postgres.start()
            self.postgres.create_database(self.services["postgres"]["environment"]["POSTGRES_DB"])
            self.run(*self._process("migrate").command)
        except BaseException:
            self.__exit__()
            raise
        return super().__enter__()

    def __exit__(self, *_: object) -> None:
        super().__exit__()
        self.postgres.remove()

    def start(self) -> None:
        self.postgres.start()
        for names in (["redis"], ["web", "worker", "scheduler"]):
            stopped = [name for name in names if not self.processes[name].running]
            for name in stopped:
                (self.folder / f"{name}.alive").unlink(missing_ok=True)
                self.processes[name].start()
            for name in stopped:
                # The scheduler shows life only with its first task, which nobody need wait for.
                if name != "scheduler":
                    self.processes[name].wait_until(lambda name=name: self._is_up(name))  # type: ignore[misc]

    def _is_up(self, name: str) -> bool:
        return self.health("ready") == 200 if name == "web" else self.is_healthy(name)

    def is_healthy(self, name: str) -> bool:
        """By the file's own health check."""
        check = [self._local(word, name) for word in self.services[name]["healthcheck"]["test"][1:]]
        return subprocess.run(check, env=self.env, capture_output=True).returncode == 0

    def connect(self) -> Any:
        return psycopg.connect(self.env["DATABASE_URL"], autocommit=True)


def _interpolate(text: str, variables: Mapping[str, str]) -> str:
    """Compose's ${NAME:-default} and ${NAME:?message}."""

    def value(found: re.Match[str]) -> str:
        return variables[found[1]] if found[2] == "?" else variables.get(found[1]) or found[3]

    return re.sub(r"\$\{(\w+):([-?])([^}]*)\}", value, text)
