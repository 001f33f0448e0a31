"""Steps and their mistakes in words."""

from django.utils.translation import gettext as _

from exercises.exercise import Exercise
from exercises.presentation import Presenter
from exercises.variants import make_variant
from gradebook.insight.statistics import Cause
from grading.marking.kinds import kind_for
from grading.student.language import page_language


def presenter(exercise: Exercise, decimal: str = "point") -> Presenter:
    """A class has no numbers in common, so a value in an author's text is that of the exercise's example."""
    return Presenter(make_variant(exercise), page_language(), decimal, figures=False)


def names_of(cause: Cause, key: str, show: Presenter) -> list[str]:
    """Safe HTML; none if the error has no name. `show` presents the cause's own version."""
    step = show.variant.exercise.steps[key]
    if cause.criteria_met is not None:
        unmet = (each for position, each in enumerate(step.rubric) if position not in cause.criteria_met)
        names = [_("Criterion not met: %(text)s") % {"text": each.text.get(show.language)} for each in unmet]
    elif cause.wrong_value_of:
        label = show.variant.exercise.quantities[cause.wrong_value_of].label.get(show.language)
        names = [_("Worked with a wrong value for “%(label)s”") % {"label": label or f"`{cause.wrong_value_of}`"}]
    else:
        names = kind_for(step).name_error(step, cause.error, show.language) if cause.error else []
    return [show.inline(name) for name in names if name]
