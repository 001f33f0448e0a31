"""A limit on the processor time that an author's formulas may take. Other work on the machine does not count."""

import time
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass

from solver.errors import ExerciseError

# Reading the clock costs more than most formulas, so it is read once in so many.
_BETWEEN_LOOKS = 500


@dataclass(slots=True)
class _Limit:
    deadline: float
    left: int = _BETWEEN_LOOKS


class _Overrun(Exception):
    """No `ExerciseError`, so that nothing on the way takes it for a formula without a value and carries on."""


_current: ContextVar[_Limit | None] = ContextVar("limit", default=None)


def spend(formulas: int = 1) -> None:
    if (limit := _current.get()) is None:
        return
    limit.left -= formulas
    if limit.left < 0:
        limit.left = _BETWEEN_LOOKS
        if time.thread_time() > limit.deadline:
            raise _Overrun


@contextmanager
def time_limit(seconds: float, work: str, error: type[Exception] = ExerciseError) -> Iterator[None]:
    """Raise `error` once formulas have run past the limit. Of nested limits, the one that ends first holds."""
    limit, outer = _Limit(time.thread_time() + seconds), _current.get()
    if outer and outer.deadline <= limit.deadline:
        yield
        return
    token = _current.set(limit)
    try:
        yield
    except _Overrun:
        raise error(f"{work} takes more than {seconds:g} seconds; use fewer options, sums or conditions") from None
    finally:
        _current.reset(token)
