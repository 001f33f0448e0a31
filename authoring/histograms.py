"""How each step's value is spread over the variants that validation drew."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

from exercises.kinds import Step
from solver.numbers import same, significant
from solver.values import Row, Value

BINS = 12
MAX_NAMES = 8


def histogram(step: Step, values: Sequence[Value]) -> dict[str, Any]:
    """Bins from `low` to `high` in the step's unit, or counts by name for rows, verdicts and options."""
    numbers = [value / step.unit.factor for value in values if isinstance(value, float) and step.unit]
    if not numbers:
        counts = Counter(value.name if isinstance(value, Row) else value for value in values)
        return {"names": counts.most_common(MAX_NAMES), "others": sum(n for _, n in counts.most_common()[MAX_NAMES:])}
    low, high = min(numbers), max(numbers)
    bins = [0] * (1 if same(low, high) else BINS)
    for number in numbers:
        # Halved, since the span of two huge numbers can overflow.
        share = 0 if len(bins) == 1 else (number / 2 - low / 2) / (high / 2 - low / 2)
        bins[min(int(share * BINS), len(bins) - 1)] += 1
    return {"low": significant(low, 6), "high": significant(high, 6), "bins": bins}
