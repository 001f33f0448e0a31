"""What becomes of people's decisions when a correction changes what a step is worth."""

from decimal import Decimal

from exercises.exercise import Exercise
from grading.models import ManualMark, Override
from grading.services.decisions import rubric_points
from grading.services.points import exact


def rescale(decision: ManualMark | Override, before: Exercise, after: Exercise) -> bool:
    """Set the decision's points, unsaved, and return whether they changed.

    A mark keeps its criteria at their new worth. An override keeps its share, as does a mark whose rubric is rewritten.
    """
    old, new = before.asked.get(decision.step_key), after.asked.get(decision.step_key)
    if not (old and new):
        return False
    if isinstance(decision, ManualMark) and [each.text for each in old.rubric] == [each.text for each in new.rubric]:
        points = rubric_points(new, decision.criteria)
    else:
        points = (decision.points * exact(new.points) / exact(old.points)).quantize(Decimal("0.0001"))
    changed, decision.points = points != decision.points, points
    return changed
