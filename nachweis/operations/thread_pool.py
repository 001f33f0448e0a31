"""A fixed number of threads that run urgent jobs first, and otherwise the oldest."""

import threading
from collections.abc import Callable
from concurrent.futures import Future
from dataclasses import dataclass, field
from itertools import count
from queue import PriorityQueue
from typing import Any, TypeVar

T = TypeVar("T")


@dataclass(order=True)
class Job:
    priority: int  # the lowest goes first
    number: int  # in the order of arrival
    function: Callable[[], Any] = field(compare=False)
    result: Future[Any] = field(compare=False)

    def run(self) -> None:
        try:
            self.result.set_result(self.function())
        except BaseException as error:  # It is raised again in the caller's thread, and this one must live on.
            self.result.set_exception(error)


class PriorityThreadPool:
    def __init__(self, threads: int) -> None:
        self.waiting: PriorityQueue[Job] = PriorityQueue()
        self._numbers = count()
        for number in range(threads):
            threading.Thread(target=self._work, name=f"pool-{number}", daemon=True).start()

    def run(self, function: Callable[[], T], *, urgent: bool = False) -> T:
        """Wait until a thread has called the function, and return or raise what it did."""
        result: Future[T] = Future()
        self.waiting.put(Job(0 if urgent else 1, next(self._numbers), function, result))
        return result.result()

    def _work(self) -> None:
        while True:
            self.waiting.get().run()
