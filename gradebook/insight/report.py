"""How a class did in one assignment, ready to be shown."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from typing import NamedTuple

from courses.models import Assignment, AssignmentItem
from exercises.models import ExerciseVersion
from exercises.presentation import Presenter
from gradebook.insight import charts
from gradebook.insight.statistics import Distribution, ExerciseStatistics, StepStatistics, distribution
from gradebook.insight.wording import names_of, presenter
from grading.models import Grading, Submission
from grading.services.points import points_by_submission
from grading.services.scores import Scores

OUTCOMES = ("correct", "follow_through", "wrong", "blank", "pending")
# A step is worth the whole class's time if this share, and more than one student, went wrong at it.
WORTH_EXPLAINING = 0.15
OFTEN_BLANK = 0.25
TOPICS = 3
# A step that costs this share of its points and discriminates less than this may itself be at fault.
COSTLY, WEAK = 0.2, 0.1


@dataclass(frozen=True)
class StepReport:
    anchor: str
    exercise: str
    part: str
    label: str
    plain_label: str
    symbol: str
    numbers: StepStatistics
    mistakes: Sequence[tuple[str, int]]  # the commonest first

    @property
    def shares(self) -> list[charts.Segment]:
        return charts.stacked(self.numbers.outcomes, OUTCOMES)

    @property
    def error_share(self) -> float:
        return self.numbers.errors / self.numbers.sheets

    @property
    def error_width(self) -> str:
        return charts.across(self.error_share)

    @property
    def difficulty(self) -> int | None:
        return None if self.numbers.difficulty is None else charts.percent(self.numbers.difficulty)

    @property
    def point(self) -> charts.Point | None:
        difficulty, discrimination = self.numbers.difficulty, self.numbers.discrimination
        if difficulty is None or discrimination is None:
            return None
        return charts.scatter_point(difficulty, discrimination)

    @property
    def doubtful(self) -> bool:
        discrimination = self.numbers.discrimination
        return discrimination is not None and discrimination < WEAK and (self.numbers.difficulty or 0) >= COSTLY


class Mistake(NamedTuple):
    step: StepReport
    says: str
    students: int

    @property
    def width(self) -> str:
        return charts.across(self.students / self.step.numbers.sheets)


@dataclass(frozen=True)
class Report:
    max_points: Decimal
    items: list[AssignmentItem]
    distribution: Distribution
    steps: list[StepReport]
    for_other_numbers: int  # the sheets that the steps leave out

    @classmethod
    def load(cls, assignment: Assignment, member_ids: Iterable[int], *, first_attempts: bool = False) -> "Report":
        """With `first_attempts`, the steps are those of first attempts; the scores are always those that count."""
        scores = Scores.load([assignment])
        items = scores.items(assignment)
        of_members = {pk: scores.get(assignment, pk) for pk in member_ids}
        chosen = {
            (scores.attempts(score.item, pk)[0] if first_attempts else score.counted).pk: score.item.pk
            for pk, whole in of_members.items()
            for score in whole.items
            if score.counted
        }
        steps, left_out = _step_reports(assignment, items, chosen)
        return cls(scores.max_points(assignment), items, distribution(of_members.values()), steps, left_out)

    @property
    def bars(self) -> list[charts.Bar]:
        return charts.histogram(self.distribution.bins)

    @property
    def origins(self) -> list[StepReport]:
        """The steps at which most errors begin."""
        failed = [step for step in self.steps if step.numbers.errors]
        return sorted(failed, key=lambda step: (-step.error_share, -step.numbers.carried))

    @property
    def topics(self) -> list[StepReport]:
        shared = (s for s in self.origins if s.numbers.errors > 1 and s.error_share >= WORTH_EXPLAINING)
        return [step for step in shared if not step.numbers.voided][:TOPICS]

    @property
    def skipped(self) -> StepReport | None:
        """The first of the steps that were left blank most often, if that is often."""

        def share(step: StepReport) -> float:
            return step.numbers.outcomes["blank"] / step.numbers.sheets

        step = max((step for step in self.steps if not step.numbers.voided), key=share, default=None)
        return step if step and step.numbers.outcomes["blank"] > 1 and share(step) >= OFTEN_BLANK else None

    @property
    def mistakes(self) -> list[Mistake]:
        found = (Mistake(step, says, students) for step in self.steps for says, students in step.mistakes)
        return sorted(found, key=lambda mistake: -mistake.students)

    @property
    def plotted(self) -> list[StepReport]:
        return [step for step in self.steps if step.point]

    @property
    def doubtful(self) -> list[StepReport]:
        return [step for step in self.steps if step.doubtful]


def _step_reports(
    assignment: Assignment, items: list[AssignmentItem], chosen: Mapping[int, int]
) -> tuple[list[StepReport], int]:
    """`chosen` maps the submissions to look at to their items. Also returns how many of them are left out."""
    submissions = Submission.objects.for_grades().filter(sheet__item__assignment=assignment)
    current = Grading.objects.filter(submission__in=submissions, is_current=True)
    version_ids = dict(current.values_list("submission", "version"))
    gathered = {item.pk: ExerciseStatistics() for item in items}
    for pk, earned in points_by_submission(submissions):
        if pk in chosen and pk in version_ids:
            gathered[chosen[pk]].add(earned, version_ids[pk])
    versions = ExerciseVersion.objects.in_bulk({*version_ids.values(), *(item.version_id for item in items)})

    @cache
    def show(version_id: int) -> Presenter:
        return presenter(versions[version_id].load(), assignment.course.decimal_mark)

    def mistakes(key: str, numbers: StepStatistics) -> list[tuple[str, int]]:
        named: Counter[str] = Counter()
        for cause, students in numbers.causes.items():
            # A regrade may have ended between the two queries, and given a mark by another version.
            with suppress(LookupError):
                named.update(dict.fromkeys(names_of(cause, key, show(cause.version_id)), students))
        return named.most_common()

    reports = []
    for item in items:
        steps, own = gathered[item.pk].steps, show(item.version_id)
        exercise = own.variant.exercise
        for part in exercise.parts:
            reports += [
                StepReport(
                    anchor=f"step-{item.pk}-{step.key}",
                    exercise=exercise.title.get(own.language) if len(items) > 1 else "",
                    part=own.inline(part.title),
                    label=own.inline(step.label) or step.key,
                    plain_label=own.plain(step.label) or step.key,
                    symbol=own.symbol(step.key) if step.is_quantity else "",
                    numbers=steps[step.key],
                    mistakes=mistakes(step.key, steps[step.key]),
                )
                for step in part.steps
                if step.key in steps
            ]
    return reports, sum(each.for_other_numbers for each in gathered.values())
