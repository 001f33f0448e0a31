"""Starting, watching and ending processes of one's own."""

import os
import shutil
import signal
import socket
import subprocess
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar

import psutil

T = TypeVar("T")


class NotInstalled(Exception):
    pass


def program(name: str) -> str:
    # Debian keeps PostgreSQL's server programs off the PATH.
    folders = [os.environ.get("PATH", ""), *map(str, sorted(Path("/usr/lib/postgresql").glob("*/bin"), reverse=True))]
    if found := shutil.which(name, path=os.pathsep.join(folders)):
        return found
    raise NotInstalled(f"{name} is not installed")


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return int(probe.getsockname()[1])


def wait_for(condition: Callable[[], T], what: str, seconds: float = 180) -> T:
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        if time.monotonic() > deadline:
            raise TimeoutError(f"gave up waiting for {what}")
        time.sleep(0.1)
    return result


class Process:
    """A command and its children, in a process group of their own. It can be started again after it has ended."""

    def __init__(self, command: Sequence[str], log: Path, *, stop_with: int = signal.SIGTERM, **options: Any) -> None:
        self.command, self.log, self.stop_with, self.options = list(command), log, stop_with, options
        self.main: subprocess.Popen[bytes] | None = None

    def start(self) -> None:
        if not self.running:
            with self.log.open("ab") as log:
                streams: dict[str, Any] = {"stdin": subprocess.DEVNULL, "stdout": log, "stderr": log}
                self.main = subprocess.Popen(self.command, process_group=0, **streams, **self.options)

    @property
    def running(self) -> bool:
        return self.main is not None and self.main.poll() is None

    def output(self) -> str:
        return self.log.read_text(errors="replace") if self.log.exists() else ""

    def wait_until(self, condition: Callable[[], object]) -> None:
        wait_for(lambda: not self.running or condition(), self.log.stem)
        if not self.running:
            raise RuntimeError(f"{self.log.stem} has ended:\n{self.output()[-3000:]}")

    def family(self) -> list[psutil.Process]:
        """The main process first."""
        if not (self.main and self.running):
            return []
        main = psutil.Process(self.main.pid)
        return [main, *main.children(recursive=True)]

    def stop(self) -> None:
        if self.main and self.running:
            self.main.send_signal(self.stop_with)
            with suppress(subprocess.TimeoutExpired):
                self.main.wait(30)
        self.kill()

    def kill(self) -> None:
        if self.main:
            family = self.family()
            with suppress(ProcessLookupError):
                os.killpg(self.main.pid, signal.SIGKILL)
            self.main.wait()
            self.main = None
            # A port is free again only when the last child has gone.
            wait_for(lambda: not any(map(_alive, family)), "the children to end")

    def cpu_seconds(self) -> float:
        seconds = 0.0
        for member in self.family():
            with suppress(psutil.NoSuchProcess):
                seconds += sum(member.cpu_times()[:4])
        return seconds


def _alive(process: psutil.Process) -> bool:
    try:
        return process.is_running() and (process.status() != psutil.STATUS_ZOMBIE or process.num_threads() > 1)
    except psutil.NoSuchProcess:
        return False


def peak_megabytes(process: psutil.Process) -> float:
    """The most that was ever resident, with the pages that it shares with others. Linux only."""
    lines = Path(f"/proc/{process.pid}/status").read_text().splitlines()
    return next(int(line.split()[1]) for line in lines if line.startswith("VmHWM")) * 1024 / 1e6
