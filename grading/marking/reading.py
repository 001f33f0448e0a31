"""Reading an answer in the light of its sheet, which says what bars stand for in a field."""

from exercises.kinds import Step
from exercises.variants import Variant
from grading.marking.kinds import kind_for
from grading.marking.parsing import DecimalMark, Reading, Unreadable
from grading.marking.parsing.bars import read_bar_count, read_chosen_bars
from solver.tables.layouts import is_bar_table


def read_on_sheet(
    variant: Variant | None, step: Step, text: str, *, decimal: DecimalMark = "point", require_units: bool = False
) -> Reading:
    """Read a field that is not blank, or raise `Unreadable`. Only values that the student is shown play a part.

    The variant need not be solved. Without one, whatever depends on the sheet is questioned.
    """
    if variant and is_bar_table(step.type):
        return Reading(read_chosen_bars(text, variant, step))
    try:
        return kind_for(step).read(step, text, decimal=decimal, require_units=require_units)
    except Unreadable:
        if not variant or (count := read_bar_count(text, variant, step)) is None:
            raise
        return Reading(count, count)
