"""The door to a web process: each request is timed as it arrives, and then waits for one of a few threads.

The server gives every request a thread of its own at once, which does no more than that. In the server's own queue, a
submission would wait unseen, and could be late through no fault of its author's.
"""

import io
import threading
from collections.abc import Callable, Iterable
from concurrent.futures import Future
from contextlib import closing
from itertools import count
from queue import PriorityQueue
from typing import Any

from django.utils import timezone

from grading.pages.visit import RECEIVED_AT
from nachweis.operations.tuning import with_roomy_stack

Environ = dict[str, Any]

# So many requests are worked on at once, each with a database connection.
PLACES = 8
# Waiting requests hold their bodies in memory. A sheet's form is a few kB; only files make it larger than this.
SMALL_BODY = 256 * 1024


class Admission:
    """Wraps Django's WSGI application."""

    def __init__(self, application: Callable[..., Any], places: int = PLACES) -> None:
        self.application = application
        self.waiting: PriorityQueue[tuple[bool, int, Environ, Any, Future[Iterable[bytes]]]] = PriorityQueue()
        self._numbers = count()
        for _ in range(places):
            threading.Thread(target=with_roomy_stack(self._work), name="requests", daemon=True).start()

    def __call__(self, environ: Environ, start_response: Callable[..., Any]) -> Iterable[bytes]:
        try:
            _receive(environ)
        except OSError:
            start_response("400 Bad Request", [("Content-Type", "text/plain")])
            return [b"The request ended before its announced length.\n"]
        submits = environ["REQUEST_METHOD"] == "POST" and environ["PATH_INFO"].endswith("/send/")
        reply: Future[Iterable[bytes]] = Future()
        self.waiting.put((not submits, next(self._numbers), environ, start_response, reply))
        return reply.result()

    def _work(self) -> None:
        while True:
            self._answer(*self.waiting.get()[2:])

    def _answer(self, environ: Environ, start_response: Callable[..., Any], reply: Future[Iterable[bytes]]) -> None:
        try:
            body = response = self.application(environ, start_response)
            # A file is sent by the request's own thread, so that a slow reader holds nobody up.
            if not response.streaming:
                with closing(response):
                    body = [response.content]
        except BaseException as error:
            reply.set_exception(error)
        else:
            reply.set_result(body)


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
