from solver.messages import Message


class ExerciseError(Exception):
    """Something is wrong with an exercise or with what was asked of it. The message is for its author."""

    def __init__(self, message: Message | str) -> None:
        super().__init__(message)
        self.message = message


class Circle(ExerciseError):
    def __init__(self, keys: list[str]) -> None:
        super().__init__(f"these depend on each other in a circle: {' → '.join(keys)}")
        self.keys = keys


class Undefined(ArithmeticError):
    """A formula has no value for these numbers: a division by zero, a negative root, no admissible choice."""
