"""How each kind of step is entered and shown. A module here has the name of its kind."""

from typing import Any

from exercises.kinds import Step, kind_in
from grading.student.kinds.base import Widget


def widget_for(step: Step) -> Widget[Any]:
    widget: Widget[Any] = kind_in(__name__, step.kind)
    return widget
