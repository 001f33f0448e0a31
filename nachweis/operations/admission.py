"""The door to a web process: each request is timed as it arrives, and then waits for one of a few places.

The server gives every request a thread at once. Without that, a submission would wait unseen in the server's own
queue, and could be late through no fault of its author's.
"""

import io
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing, contextmanager
from queue import SimpleQueue
from typing import Any

from django.db import DEFAULT_DB_ALIAS, connections
from django.db.backends.base.base import BaseDatabaseWrapper
from django.utils import timezone

from grading.pages.visit import RECEIVED_AT

Environ = dict[str, Any]

PLACES = 8
# Waiting requests hold their bodies in memory. A sheet's form is a few kB; only files make it larger than this.
SMALL_BODY = 256 * 1024


class Admission:
    """Wraps Django's WSGI application. A place is a database connection, so threads need none of their own."""

    def __init__(self, application: Callable[..., Any], places: int = PLACES) -> None:
        self.application = application
        self._free = [connections.create_connection(DEFAULT_DB_ALIAS) for _ in range(places)]
        for place in self._free:
            place.inc_thread_sharing()
        self._submissions: deque[SimpleQueue[BaseDatabaseWrapper]] = deque()
        self._others: deque[SimpleQueue[BaseDatabaseWrapper]] = deque()
        self._lock = threading.Lock()

    def __call__(self, environ: Environ, start_response: Callable[..., Any]) -> Iterable[bytes]:
        try:
            _receive(environ)
        except OSError:
            start_response("400 Bad Request", [("Content-Type", "text/plain")])
            return [b"The request ended before its announced length.\n"]
        submits = environ["REQUEST_METHOD"] == "POST" and environ["PATH_INFO"].endswith("/send/")
        with self._place(self._submissions if submits else self._others):
            response = self.application(environ, start_response)
            if response.streaming:
                return response  # a file, which a slow reader takes without a place.
            with closing(response):
                return [response.content]

    @contextmanager
    def _place(self, line: deque[SimpleQueue[BaseDatabaseWrapper]]) -> Iterator[None]:
        turn: SimpleQueue[BaseDatabaseWrapper] = SimpleQueue()
        with self._lock:
            if self._free:
                turn.put(self._free.pop())
            else:
                line.append(turn)
        place = connections[DEFAULT_DB_ALIAS] = turn.get()
        try:
            yield
        finally:
            del connections[DEFAULT_DB_ALIAS]
            with self._lock:
                if waiting := self._submissions or self._others:
                    waiting.popleft().put(place)
                else:
                    self._free.append(place)


class _Body:
    """Raises where a body breaks off: half a form would pass for a whole one with shorter answers."""

    def __init__(self, stream: Any, length: int) -> None:
        self._stream, self._left = stream, length
        self.readline = stream.readline

    def read(self, size: int) -> bytes:
        wanted = min(size, self._left)
        data: bytes = self._stream.read(wanted) if wanted else b""
        if len(data) < wanted:
            raise ConnectionAbortedError("The request ended before its announced length.")
        self._left -= wanted
        return data


def _receive(environ: Environ) -> None:
    """Time a small request once all of it is here, so that it cannot be held open past a deadline."""
    announced = environ.get("CONTENT_LENGTH") or ""
    if announced.isdecimal() and len(announced) < 18:
        body = environ["wsgi.input"] = _Body(environ["wsgi.input"], length := int(announced))
        if length <= SMALL_BODY:
            environ["wsgi.input"] = io.BytesIO(body.read(length))
            environ[RECEIVED_AT] = timezone.now()
