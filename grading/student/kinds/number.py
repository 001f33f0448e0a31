from typing import cast

from django.utils.html import format_html
from django.utils.translation import gettext as _

from exercises.kinds.number import NumberStep
from exercises.presentation import Presenter
from exercises.typeset.numbers import number_text, quantity_text
from grading.marking import read_answer
from grading.marking.parsing import DecimalMark, Unreadable, significant_digits
from grading.student.kinds.quantity import QuantityWidget


class NumberWidget(QuantityWidget[NumberStep]):
    css_class = "step-number"

    def caution(self, step: NumberStep, answer: str, *, decimal: str, min_digits: int) -> str:
        if min_digits < 3:
            return ""
        try:
            reading = read_answer(step, answer, decimal=cast(DecimalMark, decimal))
        except Unreadable:  # a count such as 8Ø14, which only the sheet makes readable, and which is exact
            return ""
        if not reading.number or significant_digits(reading) >= 3:
            return ""
        return _("Give three significant digits, unless this is exact.")

    def tolerance(self, show: Presenter, step: NumberStep) -> str:
        relative, absolute = step.tolerance.relative, step.tolerance.absolute
        limits = [f"±{number_text(100 * relative, 4, show.decimal)}\xa0%"] if relative else []
        limits += [f"±{quantity_text(absolute, step.unit, 4, show.decimal)}"] if absolute else []
        return f" {_('or')} ".join(limits)

    def leeway(self, show: Presenter, step: NumberStep) -> str:
        value = show.variant.values[step.key]
        assert isinstance(value, float)
        amount = show.values.written(step.tolerance.around(value), step.unit, 2)
        side = {"larger": _("or up to 3 percent larger"), "smaller": _("or up to 3 percent smaller"), None: ""}
        return format_html('<span class="nowrap">± {}</span>{}', amount, f" {side[step.safe_side]}".rstrip())


KIND = NumberWidget()
