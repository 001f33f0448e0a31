"""Steps' labels, where no student's numbers are at hand."""

from functools import lru_cache

from exercises.exercise import Exercise
from exercises.presentation import Presenter
from exercises.variants import make_variant
from grading.student.language import page_language


@lru_cache(maxsize=32)
def _example(exercise: Exercise, language: str) -> Presenter:
    return Presenter(make_variant(exercise), language, figures=False)


def example_of(exercise: Exercise) -> Presenter:
    return _example(exercise, page_language())


def label_of(exercise: Exercise, key: str) -> str:
    """A step's label as HTML, or its key if it has none or is gone."""
    show, step = example_of(exercise), exercise.steps.get(key)
    return show.inline(step.label) if step and step.label else show.literal(key)
