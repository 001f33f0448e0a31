"""A mark in words. They never hold an expected value, so they can be shown before the solution is released."""

from collections.abc import Sequence
from functools import partial

from exercises.exercise import Exercise
from grading.marking.kinds import kind_for
from grading.marking.marks import Mark
from solver.messages import Message, Parameter, all_of, translate

_NOT_MARKED = {
    "blank": Message("Not answered."),
    "unreadable": Message("This could not be read."),
    "pending": Message("Waiting to be marked by a person."),
}
_ONE_ORIGIN = Message("Right, given your own earlier values. The error began at %(steps)s.")
_SEVERAL_ORIGINS = Message("Right, given your own earlier values. The errors began at %(steps)s.")
_PART_CREDIT = Message("It earns part of the points.")
_ALTERNATIVE = Message("Marked by an accepted alternative: %(title)s.")


def explain(exercise: Exercise, mark: Mark, language: str = "en") -> str:
    """Why a mark is what it is, as an exercise text (Markdown with maths). It holds none of the student's own text."""
    if mark.outcome in _NOT_MARKED:
        return _NOT_MARKED[mark.outcome].translate(language)
    step = exercise.steps[mark.key]
    kind, labels = kind_for(step), partial(_labels, exercise, language=language)
    sentences: list[Message | str] = []
    if mark.outcome == "correct":
        sentences.append(kind.correct)
    elif mark.outcome == "follow_through":
        sentences.append(
            (_SEVERAL_ORIGINS if len(mark.origins) > 1 else _ONE_ORIGIN).filled(steps=labels(mark.origins))
        )
    else:
        sentences += kind.why_wrong(step, mark, labels)
    sentences += [text.get(language) for text in kind.authors_feedback(step, mark)]
    if mark.right:
        sentences += [
            _ALTERNATIVE.filled(title=exercise.alternatives[name].title.get(language)) for name in mark.methods
        ]
    elif mark.points:
        sentences.append(_PART_CREDIT)
    return " ".join(translate(sentence, language) for sentence in sentences if sentence)


def _labels(exercise: Exercise, keys: Sequence[str], language: str) -> Parameter:
    """The labels of these steps in quotation marks, in the order of the sheet."""
    labels = [step.label.get(language) or f"`{key}`" for key, step in exercise.steps.items() if key in keys]
    return all_of([Message("“%(label)s”", label=label).translate(language) for label in labels])
