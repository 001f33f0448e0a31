"""A mark in words. They never hold an expected value, so they can be shown before the solution is released."""

from collections.abc import Sequence

from exercises.exercise import Exercise, Step
from exercises.schema import Text
from grading.marking.marks import Mark
from solver.messages import Message, Parameter, all_of

# By outcome, reason or kind of step.
_SENTENCES = {
    "correct": Message("Correct."),
    "admissible": Message("An admissible choice. Later steps are marked for it."),
    "follow_through": Message("Right, given your own earlier values. The error began at %(steps)s."),
    "follow_through_many": Message("Right, given your own earlier values. The errors began at %(steps)s."),
    "blank": Message("Not answered."),
    "unreadable": Message("This could not be read."),
    "pending": Message("Waiting to be marked by a person."),
    "number": Message("This value is outside the tolerance."),
    "new_error": Message("It does not follow from your own value for %(steps)s either, so this is a new error."),
    "no_own": Message("Your earlier values give no result here, so there is nothing to follow through."),
    "sign": Message("The size is right, but the sign is wrong."),
    "power_of_ten": Message("The digits are right, but the value is off by a power of ten. Check your units."),
    "nonsense": Message("This value is too far off to be followed through in later steps."),
    "filler": Message("The same number stands in many fields, so it earns nothing and is not followed through."),
    "inadequate": Message("This choice is not admissible."),
    "wasteful": Message("This choice passes the checks, but uses far more than is needed."),
    "not_whole": Message("This must be a whole number."),
    "missing_numbers": Message("This earns points only together with a usable answer for %(steps)s."),
    "unearned": Message("This rests on %(steps)s, and neither that nor any step before it earned credit."),
    "verdict": Message("This does not follow from your own numbers."),
    "select": Message("This is not the right option."),
    "part_credit": Message("It earns part of the points."),
}
_ALTERNATIVE = Message("Marked by an accepted alternative: %(title)s.")


def explain(exercise: Exercise, mark: Mark, language: str = "en") -> str:
    """Why a mark is what it is, as an exercise text (Markdown with maths). It holds none of the student's own text."""
    step = exercise.steps[mark.key]

    def say(name: str, keys: Sequence[str] = ()) -> str:
        return _SENTENCES[name].filled(steps=_labels(exercise, keys, language)).translate(language)

    if mark.outcome == "correct":
        sentences = [say("admissible" if step.kind == "choice" else "correct")]
    elif mark.outcome == "follow_through":
        sentences = [say("follow_through_many" if len(mark.origins) > 1 else "follow_through", mark.origins)]
    elif mark.outcome != "wrong":
        return say(mark.outcome)
    elif mark.reason == "mistake":
        sentences = []
    else:
        sentences = [say(mark.reason or step.kind, mark.related)]
        if step.kind == "number" and not mark.reason and (mark.origins or mark.own is None):
            sentences.append(say("new_error", mark.origins) if mark.origins else say("no_own"))
    sentences.append(_authors_words(step, mark).get(language))
    if mark.outcome == "wrong" and mark.points:
        sentences.append(say("part_credit"))
    if mark.right:
        titles = (exercise.alternatives[name].title.get(language) for name in mark.methods)
        sentences += [_ALTERNATIVE.filled(title=title).translate(language) for title in titles]
    return " ".join(filter(None, sentences))


def _labels(exercise: Exercise, keys: Sequence[str], language: str) -> Parameter:
    """The labels of these steps in quotation marks, in the order of the sheet."""
    labels = [step.label.get(language) or f"`{key}`" for key, step in exercise.steps.items() if key in keys]
    return all_of([Message("“%(label)s”", label=label).translate(language) for label in labels])


def _authors_words(step: Step, mark: Mark) -> Text:
    if mark.reason == "mistake" and mark.detail is not None:
        return step.mistakes[mark.detail].says
    # An alternative brings checks of its own, which the author's words do not describe.
    if mark.reason == "inadequate" and mark.detail is not None and not mark.methods:
        return step.check_says[mark.detail]
    if step.kind == "select" and mark.outcome != "follow_through" and isinstance(mark.value, str):
        return step.options[mark.value].says
    return Text()
