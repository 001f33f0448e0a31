from exercises.kinds.manual import ManualStep
from grading.student.kinds.base import Widget


class ManualWidget(Widget[ManualStep]):
    templates = "manual"
    css_class = "step-manual"
    max_length = 10_000


KIND = ManualWidget()
