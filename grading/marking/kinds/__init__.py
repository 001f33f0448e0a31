"""How each kind of step is read, marked and explained. A module here has the name of its kind."""

from typing import Any

from exercises.kinds import Step, kind_in
from grading.marking.kinds.base import MarkingKind


def kind_for(step: Step) -> MarkingKind[Any]:
    kind: MarkingKind[Any] = kind_in(__name__, step.kind)
    return kind
