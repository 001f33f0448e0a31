"""PostgreSQL and Redis of a test's own, on free loopback ports."""

import os
import shutil
import socket
import subprocess
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path

import psycopg

from tests.support.environment import free_port, unavailable


def wait_for(condition, what, seconds=90):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, f"gave up waiting for {what}"
        time.sleep(0.1)
    return result


@contextmanager
def running(command, **options):
    process = subprocess.Popen(command, **options)
    try:
        yield process
    finally:
        process.terminate()
        try:
            process.wait(20)
        except subprocess.TimeoutExpired:
            process.kill()
            process.wait()


def program(name):
    # Debian keeps PostgreSQL's server programs off the PATH.
    folders = [os.environ.get("PATH", ""), *map(str, sorted(Path("/usr/lib/postgresql").glob("*/bin"), reverse=True))]
    return shutil.which(name, path=os.pathsep.join(folders)) or unavailable(f"{name} is not installed")


@contextmanager
def postgresql():
    """Yields the URL of an empty database."""
    initdb, postgres, port = program("initdb"), program("postgres"), free_port()
    url = f"postgresql://nachweis@127.0.0.1:{port}/postgres"

    def answers():
        try:
            psycopg.connect(url).close()
        except psycopg.OperationalError:
            return False
        return True

    with tempfile.TemporaryDirectory(prefix="nachweis-postgresql-") as folder:
        options = {"cwd": folder}
        if os.geteuid() == 0:  # PostgreSQL does not run as root.
            shutil.chown(folder, "nobody")
            options["user"] = "nobody"
        setup = ["--username=nachweis", "--auth=trust", "--encoding=UTF8", "--no-locale", "--no-sync"]
        subprocess.run([initdb, "-D", folder, *setup], check=True, stdout=subprocess.DEVNULL, **options)
        with running([postgres, "-D", folder, "-h", "127.0.0.1", "-p", str(port), "-k", "", "-F"], **options):
            wait_for(answers, "PostgreSQL")
            yield url


@contextmanager
def redis_server(port, folder):
    def answers():
        with socket.socket() as probe:
            return probe.connect_ex(("127.0.0.1", port)) == 0

    with running([program("redis-server"), "--bind", "127.0.0.1", "--port", str(port), "--save", ""], cwd=folder):
        wait_for(answers, "Redis")
        yield
