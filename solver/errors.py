class ExerciseError(Exception):
    """Something is wrong with an exercise or with what was asked of it. The message is for its author."""


class Undefined(ArithmeticError):
    """A formula has no value for these numbers: a division by zero, a negative root, no admissible choice."""
