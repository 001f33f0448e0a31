"""What a class's marks say of each step. Pure; it takes one sheet at a time and keeps only sums."""

import math
import statistics
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple

from grading.marking.kinds.base import Error
from grading.services.points import ZERO, StepPoints, SubmissionPoints
from grading.services.scores import Score, State

# Among fewer students a correlation is mostly chance.
ENOUGH_FOR_DISCRIMINATION = 10
BINS = 10
# Such a step lost its points because of another one, so no error begins there.
_CONSEQUENCES = ("missing_numbers", "unearned")


class Cause(NamedTuple):
    """Why a step was wrong. The details have their meaning in one version of the exercise."""

    version_id: int
    error: Error | None = None  # as the marker found it
    criteria_met: tuple[int, ...] | None = None  # where a person marked by the rubric
    wrong_value_of: str = ""  # the given or unanswered step that was taken wrongly


@dataclass
class Correlation:
    """Pearson's r from exact sums, so that values which are all equal have no spread at all."""

    n: int = 0
    x: Decimal = ZERO
    y: Decimal = ZERO
    xx: Decimal = ZERO
    yy: Decimal = ZERO
    xy: Decimal = ZERO

    def add(self, x: Decimal, y: Decimal) -> None:
        self.n += 1
        self.x += x
        self.y += y
        self.xx += x * x
        self.yy += y * y
        self.xy += x * y

    @property
    def r(self) -> float | None:
        spread = (self.n * self.xx - self.x**2) * (self.n * self.yy - self.y**2)
        return float(self.n * self.xy - self.x * self.y) / math.sqrt(spread) if spread > 0 else None


@dataclass
class StepStatistics:
    outcomes: Counter[str] = field(default_factory=Counter)
    errors: int = 0  # students who went wrong here
    carried: int = 0  # later answers that followed through from such an error
    causes: Counter[Cause] = field(default_factory=Counter)
    voided: bool = False
    available: Decimal = ZERO
    # Between the step's points and those of the rest of the sheet.
    agreement: Correlation = field(default_factory=Correlation)

    @property
    def sheets(self) -> int:
        return self.outcomes.total()

    @property
    def difficulty(self) -> float | None:
        """The share of the step's points that the class lost."""
        return float(1 - self.agreement.x / self.available) if self.available else None

    @property
    def discrimination(self) -> float | None:
        return self.agreement.r if self.agreement.n >= ENOUGH_FOR_DISCRIMINATION else None


class ExerciseStatistics:
    def __init__(self) -> None:
        self.sheets = 0
        self.for_other_numbers = 0
        self.steps: dict[str, StepStatistics] = {}

    def add(self, earned: SubmissionPoints, version_id: int) -> None:
        if earned.for_other_numbers:
            # Its wrong answers say nothing of what the class finds hard.
            self.for_other_numbers += 1
            return
        self.sheets += 1
        for key in earned.steps.keys() - self.steps.keys():
            self.steps[key] = StepStatistics()
        total = earned.points
        for key, result in earned.steps.items():
            step, mark = self.steps[key], result.mark
            step.outcomes["wrong" if result.outcome == "unreadable" else result.outcome] += 1
            if result.void:
                step.voided = True
            elif not result.pending:
                step.available += result.max_points
                step.agreement.add(result.points, total - result.points)
            if result.outcome == "follow_through":
                for origin in earned.steps.keys() & mark.origins:
                    self.steps[origin].carried += 1
            elif result.outcome == "wrong" and mark.reason not in _CONSEQUENCES:
                step.errors += 1
                step.causes[_cause(result, version_id)] += 1


def _cause(result: StepPoints, version_id: int) -> Cause:
    mark = result.mark
    if result.manual and not result.override:
        return Cause(version_id, criteria_met=tuple(result.manual.criteria))
    if mark.outcome != "wrong":
        return Cause(version_id)
    if mark.reason == "other_value":
        return Cause(version_id, wrong_value_of=mark.related[0])
    # An alternative method has checks of its own, which the author's words do not describe.
    detail = mark.detail if mark.reason == "mistake" or not mark.methods else None
    return Cause(version_id, Error(mark.reason, detail, None if isinstance(mark.value, float) else mark.value))


@dataclass(frozen=True)
class Distribution:
    """Only scores that are graded in full are in the bins."""

    states: Counter[State]
    bins: Sequence[int]  # tenths of the maximum; a bound belongs to the bin above it, and full marks to the last
    mean: Decimal | None
    median: Decimal | None


def distribution(scores: Iterable[Score]) -> Distribution:
    states: Counter[State] = Counter()
    bins, graded = [0] * BINS, []
    for score in scores:
        states[score.state] += 1
        if score.state is State.GRADED and (points := score.points) is not None:
            graded.append(points)
            bins[min(BINS - 1, int(points * BINS // (score.max_points or 1)))] += 1
    if not graded:
        return Distribution(states, bins, None, None)
    return Distribution(states, bins, statistics.mean(graded), statistics.median(graded))
