"""Each request is timed as it arrives, and then waits for one of a few threads that run Django.

The server gives every request a thread of its own at once, which only reads the body, notes the time and waits. In the
server's own queue a submission would wait untimed, and could be late through no fault of the student's.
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

from courses.request_time import RECEIVED_AT
from nachweis.operations.thread_pool import PriorityThreadPool

Environ = dict[str, Any]

# At most so many requests are worked on at once, each with a database connection.
POOL_SIZE = 4
# A waiting request holds up to so many bytes in memory. A sheet's form is a few kB; only files make it larger.
SMALL_BODY = 256 * 1024
# Students' files wait in temporary files, up to so many bytes in all. Further ones are read and timed in their turn.
ON_DISK = 2**30
# A submission, and the files that the page sends ahead of it.
URGENT = ("/send/", "/files/")


class RequestQueue:
    """Wraps Django's WSGI application."""

    def __init__(self, application: Callable[..., Any], threads: int = POOL_SIZE) -> None:
        self.application = application
        self.pool = PriorityThreadPool(threads)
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
            return self.pool.run(partial(self._respond, environ, start_response), urgent=urgent)

    def _receive(self, environ: Environ, urgent: bool, held: ExitStack) -> None:
        """Time a request once all of it is here, so that it cannot be held open past a deadline."""
        announced = environ.get("CONTENT_LENGTH") or ""
        if not (announced.isdecimal() and len(announced) < 18):
            return
        body = environ["wsgi.input"] = _Body(environ["wsgi.input"], length := int(announced))
        if length <= SMALL_BODY:
            environ["wsgi.input"] = io.BytesIO(body.read(length))
        elif urgent and (file := held.enter_context(self._temporary_file(length))):
            while piece := body.read(SMALL_BODY // 4):
                file.write(piece)
            file.seek(0)
            environ["wsgi.input"] = file
        else:
            return
        environ[RECEIVED_AT] = timezone.now()

    @contextmanager
    def _temporary_file(self, length: int) -> Iterator[IO[bytes] | None]:
        """None if the body is too large, or the files of waiting requests take too much of the disk."""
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

    def _respond(self, environ: Environ, start_response: Callable[..., Any]) -> Iterable[bytes]:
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
