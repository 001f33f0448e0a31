"""The door to a web process: each request is timed as it arrives, and then waits for one of a few threads.

The server gives every request a thread of its own at once, which does no more than that. In the server's own queue, a
submission would wait unseen, and could be late through no fault of its author's.
"""

import io
import tempfile
import threading
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, closing, contextmanager
from functools import partial
from typing import IO, Any

from django.conf import settings
from django.utils import timezone

from grading.student.viewing import RECEIVED_AT
from nachweis.operations.thread_pool import Turns

Environ = dict[str, Any]

# At most so many requests are worked on at once, each with a database connection.
PLACES = 8
# A waiting request holds up to so many bytes in memory. A sheet's form is a few kB; only files make it larger.
SMALL_BODY = 256 * 1024
# Students' files wait in temporary files, up to so many bytes in all. Further ones are read and timed in their turn.
ON_DISK = 2**30
# A submission, and the files that the page sends ahead of it.
URGENT = ("/send/", "/files/")


class Admission:
    """Wraps Django's WSGI application."""

    def __init__(self, application: Callable[..., Any], places: int = PLACES) -> None:
        self.application = application
        self.turns = Turns(places)
        self._on_disk = 0
        self._lock = threading.Lock()

    def __call__(self, environ: Environ, start_response: Callable[..., Any]) -> Iterable[bytes]:
        urgent = environ["REQUEST_METHOD"] == "POST" and environ["PATH_INFO"].endswith(URGENT)
        with ExitStack() as held:
            try:
                self._receive(environ, urgent, held)
            except ConnectionError:
                start_response("400 Bad Request", [("Content-Type", "text/plain")])
                return [b"The request ended before its announced length.\n"]
            return self.turns.run(partial(self._answer, environ, start_response), urgent=urgent)

    def _receive(self, environ: Environ, urgent: bool, held: ExitStack) -> None:
        """Time a request once all of it is here, so that it cannot be held open past a deadline."""
        announced = environ.get("CONTENT_LENGTH") or ""
        if not (announced.isdecimal() and len(announced) < 18):
            return
        body = environ["wsgi.input"] = _Body(environ["wsgi.input"], length := int(announced))
        if length <= SMALL_BODY:
            environ["wsgi.input"] = io.BytesIO(body.read(length))
        elif urgent and (file := held.enter_context(self._room_for(length))):
            while piece := body.read(SMALL_BODY // 4):
                file.write(piece)
            file.seek(0)
            environ["wsgi.input"] = file
        else:
            return
        environ[RECEIVED_AT] = timezone.now()

    @contextmanager
    def _room_for(self, length: int) -> Iterator[IO[bytes] | None]:
        with self._lock:
            fits = length <= min(settings.MAX_REQUEST_MEGABYTES * 2**20, ON_DISK - self._on_disk)
            self._on_disk += fits * length
        if not fits:
            yield None
            return
        try:
            with tempfile.TemporaryFile() as file:
                yield file
        finally:
            with self._lock:
                self._on_disk -= length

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
