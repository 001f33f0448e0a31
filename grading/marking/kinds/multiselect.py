"""Several right options. Each one that is ticked earns its share, and each wrong tick takes at least as much away."""

import json
import re
from collections.abc import Collection
from contextlib import suppress
from typing import TYPE_CHECKING

from exercises.kinds.multiselect import MultiselectStep
from exercises.schema import Text
from exercises.variants import Variant
from grading.marking.kinds.base import Error, MarkingKind
from grading.marking.kinds.picked import settle
from grading.marking.marks import Mark
from grading.marking.parsing import DecimalMark, Reading, Unreadable
from grading.marking.rounding import NO_SLIPS
from solver.messages import Message
from solver.values import Value

if TYPE_CHECKING:
    from grading.marking.sheet_marker import SheetMarker


def share(step: MultiselectStep, ticked: Collection[Value]) -> float:
    """A wrong tick cancels a right one. Where few options are wrong it costs more, so ticking all earns nothing."""
    right, wrong = len(step.correct), len(step.options) - len(step.correct)
    hits = len(step.correct.intersection(ticked))
    return max(0.0, hits / right - (len(ticked) - hits) / min(right, wrong))


def _keys_in(step: MultiselectStep, text: str) -> set[str]:
    """From a JSON list, as the sheet stores it, or from keys separated by commas."""
    with suppress(ValueError, RecursionError):
        if isinstance(stored := json.loads(text), list) and all(isinstance(key, str) for key in stored):
            # A correction may have removed an option. The student's other ticks still count.
            return step.options.keys() & stored
    typed = set(re.split(r"[\s,;]+", text)) - {""}
    return typed if typed <= step.options.keys() else set()


class MultiselectKind(MarkingKind[MultiselectStep]):
    reasons = {
        "incomplete": Message("What you ticked is right, but not all the right options are ticked."),
        "wrong_option": Message("At least one of the options that you ticked is wrong."),
    }

    def read(self, step: MultiselectStep, text: str, *, decimal: DecimalMark, require_units: bool) -> Reading:
        if not (keys := _keys_in(step, text)):
            raise Unreadable("no_such_option")
        return Reading(tuple(sorted(keys)))

    def write(self, step: MultiselectStep, value: Value, digits: int) -> str:
        return json.dumps(value, separators=(",", ":"))

    def wrong_answer(self, step: MultiselectStep, variant: Variant) -> str:
        return self.write(step, (min(step.options.keys() - step.correct),), 10)

    def mark(self, marker: "SheetMarker", step: MultiselectStep, mark: Mark, answer: Value) -> None:
        assert isinstance(answer, tuple)
        is_right = step.correct == set(answer)
        if not is_right:
            mark.reason = "incomplete" if step.correct.issuperset(answer) else "wrong_option"
            mark.points = share(step, answer) * mark.max_points
        settle(marker, mark, answer, NO_SLIPS if is_right else None)

    def authors_feedback(self, step: MultiselectStep, mark: Mark) -> list[Text]:
        return [option.says for option in step.picked(mark.value)]

    def name_error(self, step: MultiselectStep, error: Error, language: str) -> list[str]:
        ticked = error.value if isinstance(error.value, tuple) else ()
        names = []
        for key, option in step.options.items():
            if (key in ticked) != (key in step.correct):
                name = Message("Chose “%(option)s”") if key in ticked else Message("Missed “%(option)s”")
                names.append(name.filled(option=option.text.get(language) or key).translate(language))
        return names


KIND = MultiselectKind()
