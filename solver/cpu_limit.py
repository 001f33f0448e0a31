"""A limit on the processor time that an author's formulas may take. Other work on the machine does not count."""

import math
import time
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from itertools import cycle

from solver.errors import ExerciseError
from solver.messages import Message

# Reading the clock costs more than most formulas, so it is read once in so many. All threads count together.
_BETWEEN_LOOKS = 2000
_left = _BETWEEN_LOOKS
_deadline: ContextVar[float] = ContextVar("deadline", default=math.inf)

# Whether to `check_time` before this formula. It is `spend(1)` at a third of the cost.
due = cycle([False] * _BETWEEN_LOOKS + [True]).__next__


class _Overrun(Exception):
    """No `ExerciseError`, so that nothing on the way takes it for a formula without a value and carries on."""


def check_time() -> None:
    if time.thread_time() > _deadline.get():
        raise _Overrun


def spend(formulas: int) -> None:
    """Count work that takes as long as so many formulas."""
    global _left
    _left -= formulas
    if _left < 0:
        _left = _BETWEEN_LOOKS
        check_time()


@contextmanager
def time_limit(seconds: float, work: Message, error: type[Exception] = ExerciseError) -> Iterator[None]:
    """Raise `error` once formulas have run past the limit. Of nested limits, the one that ends first holds."""
    deadline = time.thread_time() + seconds
    if _deadline.get() <= deadline:
        yield
        return
    token = _deadline.set(deadline)
    try:
        yield
    except _Overrun:
        message = Message("%(work)s takes more than %(seconds)s seconds; use fewer options, sums or conditions")
        raise error(message.filled(work=work, seconds=f"{seconds:g}")) from None
    finally:
        _deadline.reset(token)
