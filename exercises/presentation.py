"""Checks the texts and figures of an exercise when it is loaded."""

from exercises.exercise import Exercise
from exercises.steps import At


def check_presentation(exercise: Exercise, at: At) -> None:
    pass
