from django.utils.translation import gettext as _

from exercises.kinds.verdict import VerdictStep
from exercises.presentation import Presenter
from grading.marking.parsing import Unreadable, read_verdict
from grading.student.kinds.base import Option, ShownAnswer
from grading.student.kinds.options import PickWidget


class VerdictWidget(PickWidget[VerdictStep]):
    css_class = "step-verdict"

    def options(self, show: Presenter, step: VerdictStep, text: str) -> tuple[Option, ...]:
        yes, no = (_("Passes"), _("Fails")) if step.wording == "passes" else (_("Yes"), _("No"))
        return Option("yes", yes, checked=text == "yes"), Option("no", no, checked=text == "no")

    def show_answer(
        self, show: Presenter, step: VerdictStep, answer: str, *, decimal: str, require_units: bool
    ) -> ShownAnswer:
        if not answer:
            return ShownAnswer("")
        try:
            return ShownAnswer(show.value(step.key, read_verdict(answer).value))
        except Unreadable as problem:
            return ShownAnswer(answer, problem=problem.message(show.language))


KIND = VerdictWidget()
