"""Points follow the reader's language. Beside an exercise's values they take the course's decimal mark, as those do."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_ACTIVE: ContextVar[str] = ContextVar("decimal_mark", default="")


def active_decimal_mark() -> str:
    """Empty where the language decides."""
    return _ACTIVE.get()


@contextmanager
def using_decimal_mark(decimal: str) -> Iterator[None]:
    token = _ACTIVE.set("," if decimal == "comma" else ".")
    try:
        yield
    finally:
        _ACTIVE.reset(token)
