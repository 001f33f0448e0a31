"""A few threads that take turns at a queue, with no more of them at work than keeps the process busy.

Python runs one thread at a time and changes over at every call to the database, which costs a fifth of the processor
time with eight at work. So two work, and more only while those are slow or wait for something.
"""

import heapq
import threading
import time
from collections.abc import Callable
from concurrent.futures import Future
from itertools import count
from typing import Any, TypeVar

from nachweis.operations.tuning import with_roomy_stack

T = TypeVar("T")
Job = tuple[bool, int, Callable[[], Any], Future[Any]]

AT_ONCE = 2
# A job that has run for so many seconds, such as an upload or an export, no longer counts.
SLOW = 0.25
# The process is idle if it used less than a fifth of so many seconds.
GLANCE = 0.02


class Turns:
    def __init__(self, threads: int) -> None:
        self.waiting: list[Job] = []
        self._numbers = count()
        self._began: dict[int, float] = {}  # by thread
        self._changed = threading.Condition()
        self._watch = threading.Lock()
        for _ in range(threads):
            threading.Thread(target=with_roomy_stack(self._work), name="turns", daemon=True).start()

    def run(self, job: Callable[[], T], *, urgent: bool = False) -> T:
        """Wait for the job's turn and its result. Urgent ones go first, and otherwise the oldest."""
        result: Future[T] = Future()
        with self._changed:
            heapq.heappush(self.waiting, (not urgent, next(self._numbers), job, result))
            if len(self.waiting) == 1:
                self._changed.notify()
        return result.result()

    def _work(self) -> None:
        while True:
            _do(*self._next()[2:])

    def _next(self) -> Job:
        with self._changed:
            self._began.pop(threading.get_ident(), None)
            if self.waiting and self._has_room():
                return self._take()
        # One free thread at a time watches for a turn, so that the others need not wake.
        with self._watch, self._changed:
            while True:
                self._changed.wait_for(lambda: self.waiting)
                if self._has_room() or (self._is_idle() and self.waiting):
                    return self._take()

    def _has_room(self) -> bool:
        recently = time.monotonic() - SLOW
        return sum(began > recently for began in self._began.values()) < AT_ONCE

    def _is_idle(self) -> bool:
        before = time.process_time()
        woken = self._changed.wait(GLANCE)
        return not woken and time.process_time() - before < GLANCE / 5

    def _take(self) -> Job:
        self._began[threading.get_ident()] = time.monotonic()
        return heapq.heappop(self.waiting)


def _do(job: Callable[[], T], result: Future[T]) -> None:
    try:
        result.set_result(job())
    except BaseException as error:
        result.set_exception(error)
