"""A limit on the processor time that an author's formulas may take. Other work on the machine does not count."""

import math
import time
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from solver.errors import ExerciseError
from solver.messages import Message

# Reading the clock costs more than most formulas, so it is read once in so many. All threads count together.
_CHECK_EVERY = 2000
_until_check = _CHECK_EVERY
_deadline: ContextVar[float] = ContextVar("deadline", default=math.inf)


class _Overrun(Exception):
    """No `ExerciseError`, so that nothing on the way takes it for a formula without a value and carries on."""


def spend(formulas: int) -> None:
    """Count work that takes as long as so many formulas, and stop it if the time is up."""
    global _until_check
    _until_check -= formulas
    if _until_check < 0:
        _until_check = _CHECK_EVERY
        if time.thread_time() > _deadline.get():
            raise _Overrun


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
