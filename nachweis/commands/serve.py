"""`nachweis serve`: everything between an installed package and a running site."""

import argparse
import ipaddress
import os
import socket
import sys
import threading
from typing import Any

import django
from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.core.management import call_command
from django.db import DatabaseError, connections

from nachweis.data_dir import ADDRESS_FILE
from nachweis.operations import serving

# All but a few of them only wait for the pool; see nachweis.operations.request_queue.
THREADS = 1000
CONNECTIONS = 4096


def main(argv: list[str]) -> int:
    parser = argparse.ArgumentParser(prog="nachweis serve", description="Migrate the database and serve the site.")
    parser.add_argument("--demo", action="store_true", help="create an example course on the first run")
    parser.add_argument("--port", type=_port, default=8000, metavar="N", help="default: 8000")
    parser.add_argument("--host", default="127.0.0.1", metavar="ADDRESS", help="to listen on; default: 127.0.0.1")
    parser.add_argument("--workers", type=_workers, default=1, metavar="N", help="web processes; default: 1")
    parser.add_argument("--no-migrate", action="store_true", help="leave migrating to `nachweis migrate`")
    options = parser.parse_args(argv)
    if options.workers > 1 and not os.environ.get("REDIS_URL"):
        return _fail("More than one web process needs REDIS_URL, since each would run the periodic tasks.")

    # Checked first: the demo's passwords are printed only once, and should not be followed by a failure.
    try:
        address = _free_address(options.host, options.port)
    except OSError as error:
        return _fail(f"Cannot listen on {options.host} port {options.port}: {error.strerror}. Try another --port.")
    shown_host = "127.0.0.1" if address in ("0.0.0.0", "::") else f"[{address}]" if ":" in address else address
    try:
        _set_up_django()
        claim = serving.claim(settings.DATA_DIR, alone=False)
        if not claim:
            return _fail("A restore or a move is under way in this data folder. Wait until it has finished.")
        notes = _prepare(f"http://{shown_host}:{options.port}", demo=options.demo, migrate=not options.no_migrate)
    except ImproperlyConfigured as error:
        return _fail(str(error))
    except DatabaseError as error:
        return _fail(f"The database cannot be used: {error}")

    if not (settings.PUBLIC_URL or ipaddress.ip_address(address).is_loopback):
        notes += "\nOther machines are refused until NACHWEIS_URL names the address that they use.\n"

    server = _server(address, options.port, options.workers)
    server.on_startup(lambda: print(notes, flush=True))
    with claim:
        server.serve()
    return 0


def _server(address: str, port: int, workers: int) -> Any:
    from granian.constants import Interfaces
    from granian.log import LogLevels
    from granian.server import Server

    return Server(
        "nachweis.commands.serve:application",
        factory=True,
        address=address,
        port=port,
        interface=Interfaces.WSGI,
        websockets=False,
        workers=workers,
        respawn_failed_workers=True,
        blocking_threads=THREADS,
        # Idle connections count too, so this must exceed what a proxy, or a class without one, keeps open.
        backlog=CONNECTIONS,
        backpressure=CONNECTIONS,
        workers_kill_timeout=10,
        log_level=LogLevels.error,
    )


def application() -> Any:
    """Called in the serving process, which is where the periodic tasks belong."""
    from nachweis import periodic, wsgi
    from nachweis.operations.request_queue import RequestQueue

    if settings.CELERY_TASK_ALWAYS_EAGER:
        periodic.start(threading.Event())
    threading.Thread(target=_load_library, daemon=True).start()
    return RequestQueue(wsgi.application)


def _load_library() -> None:
    """Checking the exercises takes seconds, which the first visitor should not have to wait for."""
    from exercises import library, loader

    for name in library.names():
        loader.load_text(library.source(name))


def _set_up_django() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "nachweis.settings")
    os.environ["NACHWEIS_COLLECTED_STATIC"] = "true"
    django.setup()


def _prepare(local_url: str, *, demo: bool, migrate: bool) -> str:
    """Bring the installation up to date, and return what to tell the person who started it."""
    from courses.accounts import administrators
    from grading.student import figure_cache
    from nachweis import demo as example

    if migrate:
        call_command("migrate", interactive=False, verbosity=0)
    else:
        _check_migrated()
    call_command("collectstatic", interactive=False, verbosity=0)
    figure_cache.forget_all()
    site = settings.PUBLIC_URL or local_url
    (settings.DATA_DIR / ADDRESS_FILE).write_text(site, encoding="utf-8")
    notes = [f"Nachweis is at {site}/ (stop it with Ctrl+C)\nData folder: {settings.DATA_DIR}"]
    if demo:
        notes.append(example.announcement(example.create()))
    if path := administrators.setup_path():
        notes.append(f"Create the administrator with this one-time link:\n  {site}{path}")
    connections.close_all()  # a connection must not be carried into the serving process
    return "\n" + "\n\n".join(notes) + "\n"


def _check_migrated() -> None:
    try:
        call_command("migrate", "--check", verbosity=0)
    except SystemExit:
        raise ImproperlyConfigured("The database is not up to date. Run `nachweis migrate` first.") from None


def _port(text: str) -> int:
    if not (text.isdecimal() and 0 < int(text) < 65536):
        raise argparse.ArgumentTypeError(f"{text!r} is not a port from 1 to 65535")
    return int(text)


def _workers(text: str) -> int:
    if not (text.isdecimal() and 0 < int(text) <= 64):
        raise argparse.ArgumentTypeError(f"{text!r} is not a number from 1 to 64")
    return int(text)


def _free_address(host: str, port: int) -> str:
    """Granian would share a port that another Nachweis holds, and the two would answer in turn."""
    family, _, _, _, address = min(socket.getaddrinfo(host, port, type=socket.SOCK_STREAM))
    with socket.create_server((str(address[0]), port), family=family):
        return str(address[0])


def _fail(message: str) -> int:
    print(f"nachweis serve: {message}", file=sys.stderr)
    return 1
