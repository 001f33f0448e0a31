"""A mark in words. They never hold an expected value, so they can be shown before the solution is released."""

from collections.abc import Sequence
from functools import partial

from exercises.exercise import Exercise
from exercises.typeset.numbers import unit_suffix
from exercises.variants import StoredValue
from grading.marking.kinds import kind_for
from grading.marking.marks import Mark
from solver.messages import Message, Parameter, all_of, translate
from solver.numbers import format_number
from solver.units import Unit
from solver.values import Table

_NOT_MARKED = {
    "blank": Message("Not answered."),
    "unreadable": Message("This could not be read."),
    "pending": Message("Waiting to be marked by a person."),
}
_ONE_ORIGIN = Message("Right, given your own earlier values. The error began at %(steps)s.")
_SEVERAL_ORIGINS = Message("Right, given your own earlier values. The errors began at %(steps)s.")
_HELD = Message("This follows from your earlier answers, but those do not seem to use your own numbers.")
_REFUSED = Message("This follows only from answers that staff found not to be worked for your numbers.")
_PART_CREDIT = Message("It earns part of the points.")
_ALTERNATIVE = Message("Marked by an accepted alternative: %(title)s.")


def explain(exercise: Exercise, mark: Mark, language: str = "en") -> str:
    """Why a mark is what it is, as an exercise text (Markdown with maths). It holds none of the student's own text."""
    if mark.reason == "other_numbers":
        return (_HELD if mark.outcome == "pending" else _REFUSED).translate(language)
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
    elif mark.reason == "other_value":
        sentences.append(_cause(exercise, mark, labels(mark.related[:1])))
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


def _cause(exercise: Exercise, mark: Mark, label: Parameter) -> Message:
    """It names the right value only where that stands on the student's sheet."""
    key, *column = mark.related
    quantity, value = exercise.quantities[key], mark.cause
    if isinstance(value, bool):
        return Message("Your answers fit the opposite of the right answer to %(label)s.", label=label)
    if column and isinstance(quantity.type, Table):
        message = Message("Your answers fit `%(column)s` = %(value)s for %(label)s, which is not its value.")
        return message.filled(column=column[0], value=_written(value, quantity.type.columns[column[0]]), label=label)
    if quantity.show:
        message = Message("Your answers fit %(value)s for %(label)s, but your sheet gives %(given)s.")
    else:
        message = Message("Your answers fit %(value)s for %(label)s, which is not its value.")
    return message.filled(value=_written(value, quantity.unit), label=label, given=f"{{{key}=}}")


def _written(value: StoredValue | None, unit: Unit | None) -> str:
    """As mathematics, a number gets the course's decimal mark."""
    if not (unit and isinstance(value, float)):
        return str(value)
    digits, _, exponent = format_number(value / unit.factor, 3).partition("e")
    return (rf"${digits} \cdot 10^{{{exponent}}}$" if exponent else f"${digits}$") + unit_suffix(unit)


def _labels(exercise: Exercise, keys: Sequence[str], language: str) -> Parameter:
    """The labels of these steps in quotation marks, in the order of the sheet."""
    named = {**exercise.givens, **exercise.steps}
    labels = [each.label.get(language) or f"`{key}`" for key, each in named.items() if key in keys]
    return all_of([Message("“%(label)s”", label=label).translate(language) for label in labels])
