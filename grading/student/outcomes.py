"""The words and colours of outcomes."""

from dataclasses import dataclass

from django.utils.translation import pgettext, pgettext_lazy

from grading.services.points import StepPoints

_LOOKS = {
    "correct": (pgettext_lazy("outcome", "Correct"), "good"),
    "follow_through": (pgettext_lazy("outcome", "Follow-through"), "info"),
    "wrong": (pgettext_lazy("outcome", "Wrong"), "bad"),
    "blank": (pgettext_lazy("outcome", "Blank"), ""),
    "unreadable": (pgettext_lazy("outcome", "Unreadable"), "warn"),
    "pending": (pgettext_lazy("outcome", "Awaits marking"), "warn"),
}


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
    if result.pending and result.mark.held is not None:
        return Badge("held", pgettext("outcome", "Held"), "warn")
    if result.pending and not marked_by_people:
        return Badge("unmarked", pgettext("outcome", "Not marked"))
    text, tone = _LOOKS[result.outcome]
    return Badge(result.outcome, str(text), tone)
