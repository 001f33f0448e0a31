"""Steps and their mistakes in words."""

from django.utils.translation import gettext as _

from exercises.exercise import Exercise
from exercises.presentation import Presenter
from exercises.schema import Text
from exercises.variants import make_variant
from gradebook.insight.statistics import Cause
from grading.student.language import page_language


def presenter(exercise: Exercise, decimal: str = "point") -> Presenter:
    """A class has no numbers in common, so a value in an author's text is that of the exercise's example."""
    return Presenter(make_variant(exercise), page_language(), decimal, figures=False)


def names_of(cause: Cause, key: str, show: Presenter) -> list[str]:
    """Safe HTML; none if the error has no name. `show` presents the cause's own version."""
    if cause.reason != "rubric":
        return list(filter(None, [_name_of(cause, key, show)]))
    return [
        show.inline(_("Criterion not met: %(text)s") % {"text": criterion.text.get(show.language)})
        for position, criterion in enumerate(show.variant.exercise.steps[key].rubric)
        if position not in cause.criteria_met
    ]


def _name_of(cause: Cause, key: str, show: Presenter) -> str:
    step, says = show.variant.exercise.steps[key], Text()
    if cause.reason == "mistake" and cause.detail is not None:
        says = step.mistakes[cause.detail].says
    elif cause.reason == "inadequate" and cause.detail is not None:
        says = step.check_says[cause.detail]
    elif option := step.options.get(cause.option):
        return show.inline(_("Chose “%(option)s”") % {"option": option.text.get(show.language) or cause.option})
    if says.get(show.language):
        return show.inline(says)
    general = {
        "sign": _("The size is right, but not the sign."),
        "power_of_ten": _("Off by a power of ten, as after a slip with units."),
        "inadequate": _("The chosen design fails a check."),
        "wasteful": _("The chosen design uses far more than is needed."),
    }
    return show.literal(general.get(cause.reason, ""))
