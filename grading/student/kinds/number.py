from django.utils.html import format_html
from django.utils.translation import gettext as _

from exercises.kinds.number import NumberStep
from exercises.presentation import Presenter
from exercises.typeset.numbers import number_text, quantity_text
from grading.student.kinds.quantity import QuantityWidget


class NumberWidget(QuantityWidget[NumberStep]):
    css_class = "step-number"

    def tolerance(self, show: Presenter, step: NumberStep) -> str:
        relative, absolute = step.tolerance.relative, step.tolerance.absolute
        limits = [f"±{number_text(100 * relative, 4, show.decimal)}\xa0%"] if relative else []
        limits += [f"±{quantity_text(absolute, step.unit, 4, show.decimal)}"] if absolute else []
        return f" {_('or')} ".join(limits)

    def leeway(self, show: Presenter, step: NumberStep) -> str:
        value = show.variant.values[step.key]
        assert isinstance(value, float)
        amount = show.values.written(step.tolerance.around(value), step.unit, 2)
        return format_html('<span class="nowrap">± {}</span>', amount)


KIND = NumberWidget()
