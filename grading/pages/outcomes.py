"""The words and colours of outcomes."""

from dataclasses import dataclass

from django.utils.translation import pgettext

from grading.points import StepPoints


@dataclass(frozen=True)
class Badge:
    name: str
    text: str
    tone: str = ""


def badge(result: StepPoints, *, marked_by_people: bool = True) -> Badge:
    if result.void:
        return Badge("void", pgettext("outcome", "Voided"))
    if result.outcome == "wrong" and result.points:
        return Badge("partly", pgettext("outcome", "Partly right"), "warn")
    if result.pending and not marked_by_people:
        return Badge("unmarked", pgettext("outcome", "Not marked"))
    text, tone = {
        "correct": (pgettext("outcome", "Correct"), "good"),
        "follow_through": (pgettext("outcome", "Follow-through"), "info"),
        "wrong": (pgettext("outcome", "Wrong"), "bad"),
        "blank": (pgettext("outcome", "Blank"), ""),
        "unreadable": (pgettext("outcome", "Unreadable"), "warn"),
        "pending": (pgettext("outcome", "Awaits marking"), "warn"),
    }[result.outcome]
    return Badge(result.outcome, text, tone)
