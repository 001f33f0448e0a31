"""The door to a web process: each request is timed as it arrives, and then waits for one of a few threads.

The server gives every request a thread of its own at once, which does no more than that. In the server's own queue, a
submission would wait unseen, and could be late through no fault of its author's.
"""

import io
from collections.abc import Callable, Iterable
from contextlib import closing
from functools import partial
from typing import Any

from django.utils import timezone

from grading.pages.visit import RECEIVED_AT
from nachweis.operations.turns import Turns

Environ = dict[str, Any]

# At most so many requests are worked on at once, each with a database connection.
PLACES = 8
# Waiting requests hold their bodies in memory. A sheet's form is a few kB; only files make it larger than this.
SMALL_BODY = 256 * 1024


class Admission:
    """Wraps Django's WSGI application."""

    def __init__(self, application: Callable[..., Any], places: int = PLACES) -> None:
        self.application = application
        self.turns = Turns(places)

    def __call__(self, environ: Environ, start_response: Callable[..., Any]) -> Iterable[bytes]:
        try:
            _receive(environ)
        except OSError:
            start_response("400 Bad Request", [("Content-Type", "text/plain")])
            return [b"The request ended before its announced length.\n"]
        submits = environ["REQUEST_METHOD"] == "POST" and environ["PATH_INFO"].endswith("/send/")
        return self.turns.run(partial(self._answer, environ, start_response), urgent=submits)

    def _answer(self, environ: Environ, start_response: Callable[..., Any]) -> Iterable[bytes]:
        response = self.application(environ, start_response)
        if response.streaming:
            return response  # a file, which the request's own thread sends, so that a slow reader holds nobody up
        with closing(response):
            return [response.content]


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
