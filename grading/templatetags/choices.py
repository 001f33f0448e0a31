"""What stands beside a design choice: `{% load choices %}`."""

from functools import cache
from typing import NamedTuple

from django import template
from django.utils.translation import gettext as _

from exercises.exercise import Exercise
from exercises.kinds import Step
from exercises.kinds.choice import ChoiceStep
from grading.student.fragment_cache import render_cached
from solver.numbers import format_number
from solver.tables.bars import BARS_PER_METRE, DIAMETERS
from solver.tables.layouts import MM, Group, is_bar_table

register = template.Library()

COUNTS = range(1, 11)
SPACINGS = (75, 100, 125, 150, 175, 200, 250, 300)


class AreaTable(NamedTuple):
    spaced: bool
    headings: tuple[int, ...]
    rows: tuple[tuple[str, tuple[str, ...]], ...]


@register.filter
def waste_limit(step: ChoiceStep) -> str:
    """In per cent, which needs no decimal mark: a field's markup is shared by courses that have different ones."""
    if step.rule.waste is None or step.waste_credit == 1:
        return ""
    numbers = {"excess": _percent(step.rule.waste - 1), "credit": _percent(step.waste_credit)}
    if step.waste_credit == 0:
        text = _("Over %(excess)s heavier than the lightest admissible choice earns nothing.")
    elif step.waste_credit == 0.5:
        text = _("Over %(excess)s heavier than the lightest admissible choice earns half.")
    else:
        text = _("Over %(excess)s heavier than the lightest admissible choice earns %(credit)s of the points.")
    return text % numbers


@register.filter
def chooses_bars(step: Step) -> bool:
    return step.design_choice and is_bar_table(step.type)


@register.simple_tag
def bar_table(exercise: Exercise | None = None, decimal: str = "point") -> str:
    """The popover that bar fields open, with the tables that the exercise needs, or else with both."""
    steps = filter(chooses_bars, exercise.asked.values()) if exercise else None
    needed = {True, False} if steps is None else {step.type is BARS_PER_METRE for step in steps}
    if not needed:
        return ""
    tables = tuple(_areas(spaced, decimal) for spaced in sorted(needed, reverse=True))
    return render_cached("grading/bar_table.html", {"tables": tables})


def _percent(share: float) -> str:
    return f"{format_number(round(100 * share, 6), 6)}\xa0%"


@cache
def _areas(spaced: bool, decimal: str) -> AreaTable:
    def area(dia: int, heading: int) -> str:
        group = Group(1, dia, heading) if spaced else Group(heading, dia)
        return format_number(group.area / MM**2, 3, decimal)

    headings = tuple(SPACINGS if spaced else COUNTS)
    rows = tuple((f"Ø{dia}", tuple(area(dia, heading) for heading in headings)) for dia in DIAMETERS)
    return AreaTable(spaced, headings, rows)
