"""What can go wrong with an exercise. `str(error)` is English; `error.message` can be translated."""

from collections.abc import Iterable
from difflib import get_close_matches

from solver.messages import Message


class ExerciseError(Exception):
    """Something is wrong with an exercise or with what was asked of it. The message is for its author.

    Where `message` speaks of the file's fields, `for_forms` says the same to an author who sees only the forms.
    """

    def __init__(self, message: Message, for_forms: Message | None = None) -> None:
        super().__init__(message)
        self.message = message
        self.for_forms = for_forms or message


class Circle(ExerciseError):
    def __init__(self, keys: list[str]) -> None:
        super().__init__(Message("these depend on each other in a circle: %(keys)s", keys=" → ".join(keys)))
        self.keys = keys


class UnknownKey(ExerciseError):
    def __init__(self, key: str, known: Iterable[str]) -> None:
        super().__init__(with_suggestion(Message('"%(key)s" is neither a given nor a step', key=key), key, known))
        self.key = key


class Undefined(ArithmeticError):
    """A formula has no value for these numbers: a division by zero, a negative root, no admissible choice."""

    def __init__(self, message: Message) -> None:
        super().__init__(message)
        self.message = message


def message_of(error: Exception, otherwise: Message | None = None) -> Message:
    """The message that any exception was raised with. Without one, `otherwise` or else its own text."""
    if error.args and isinstance(error.args[0], Message):
        return error.args[0]
    return otherwise or Message.verbatim(str(error))


def closest(name: str, known: Iterable[str]) -> str | None:
    """The known name of which `name` may be a misspelling."""
    by_case = {key.lower(): key for key in known}
    close = get_close_matches(name.lower(), by_case, n=1)
    return by_case[close[0]] if close else None


def with_suggestion(problem: Message, name: str, known: Iterable[str]) -> Message:
    meant = closest(name, known)
    return problem if meant is None else Message('%(problem)s; did you mean "%(name)s"?', problem=problem, name=meant)
