"""The points that a submission has earned: the marker's, with what people have decided laid over them."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

from django.db import transaction
from django.db.models import QuerySet

from courses.models import User
from grading.marking import Mark, Marking
from grading.marking.marks import Outcome
from grading.models import GradeChange, Grading, HoldDecision, ManualMark, Override, Sheet, Submission, Void
from grading.models.submission import TOTALS

ZERO = Decimal(0)


@lru_cache(maxsize=1024)
def exact(points: float) -> Decimal:
    return Decimal(f"{points:.4f}")


@dataclass(frozen=True, slots=True)
class StepPoints:
    mark: Mark
    manual: ManualMark | None = None
    override: Override | None = None
    void: Void | None = None

    @property
    def key(self) -> str:
        return self.mark.key

    @property
    def max_points(self) -> Decimal:
        return exact(self.mark.max_points)

    @property
    def points(self) -> Decimal:
        if self.void:
            return self.max_points
        decision = self.override or self.manual
        # A correction may have lowered the step's worth since the decision.
        return min(decision.points, self.max_points) if decision else exact(self.mark.points)

    @property
    def pending(self) -> bool:
        return self.mark.outcome == "pending" and not (self.void or self.override or self.manual)

    @property
    def outcome(self) -> Outcome:
        """The marker's, unless a person's points contradict it. With part of the points a step is `wrong`."""
        decision = self.override or self.manual
        if not decision:
            return self.mark.outcome
        if decision.points >= self.max_points:
            return self.mark.outcome if self.mark.right else "correct"
        return self.mark.outcome if not decision.points and self.mark.outcome in ("blank", "unreadable") else "wrong"


@dataclass(frozen=True)
class SubmissionPoints:
    steps: Mapping[str, StepPoints]
    for_other_numbers: bool = False  # the sheet is held, and has not been released

    @property
    def points(self) -> Decimal:
        return sum((step.points for step in self.steps.values()), ZERO)

    @property
    def max_points(self) -> Decimal:
        return sum((step.max_points for step in self.steps.values()), ZERO)

    @property
    def pending_points(self) -> Decimal:
        return sum((step.max_points for step in self.steps.values() if step.pending), ZERO)

    @property
    def held_points(self) -> Decimal:
        return sum(
            (step.max_points for step in self.steps.values() if step.pending and step.mark.held is not None), ZERO
        )


def combine(
    marking: Marking,
    manual_marks: Iterable[ManualMark],
    overrides: Iterable[Override],
    voids: Iterable[Void],
    released: bool | None = None,
) -> SubmissionPoints:
    """`released` is the decision on a held sheet, if there is one."""
    marks = marking.marks if released is None else {key: mark.decided(released) for key, mark in marking.marks.items()}
    manual = {row.step_key: row for row in manual_marks}
    overridden = {row.step_key: row for row in overrides}
    voided = {row.step_key: row for row in voids}
    return SubmissionPoints(
        {key: StepPoints(mark, manual.get(key), overridden.get(key), voided.get(key)) for key, mark in marks.items()},
        marking.held and not released,
    )


def is_released(submission: Submission, marking: Marking) -> bool | None:
    """None unless the sheet is held and staff have decided on it."""
    if not marking.held:
        return None
    return HoldDecision.objects.filter(submission=submission).values_list("released", flat=True).first()


def submission_points(submission: Submission, marking: Marking) -> SubmissionPoints:
    """The submission's points under this marking: its current one, or one that a regrade would give."""
    # Not through the related managers, which may hold decisions that were prefetched before the submission was locked.
    return combine(
        marking,
        ManualMark.objects.filter(submission=submission),
        Override.objects.filter(submission=submission),
        Void.objects.filter(item=submission.sheet.item_id) if submission.sheet.is_graded else (),
        is_released(submission, marking),
    )


def points_by_submission(submissions: QuerySet[Submission]) -> Iterator[tuple[int, SubmissionPoints]]:
    """The id and points of each of these that is graded, in ascending order, streamed from four queries."""
    chosen = submissions.order_by().values("pk")
    manual: dict[int, list[ManualMark]] = {}
    overrides: dict[int, list[Override]] = {}
    voids: dict[int, list[Void]] = {}
    for mark in ManualMark.objects.filter(submission__in=chosen):
        manual.setdefault(mark.submission_id, []).append(mark)
    for override in Override.objects.filter(submission__in=chosen):
        overrides.setdefault(override.submission_id, []).append(override)
    for void in Void.objects.filter(item__in=submissions.order_by().values("sheet__item")):
        voids.setdefault(void.item_id, []).append(void)
    current = Grading.objects.filter(submission__in=chosen, is_current=True).order_by("submission")
    rows = current.values_list(
        "submission",
        "submission__sheet__item",
        "submission__sheet__purpose",
        "submission__hold_decision__released",
        "result",
    )
    for pk, item_id, purpose, released, result in rows.iterator(chunk_size=200):
        assert result is not None
        voided = voids.get(item_id, []) if purpose == Sheet.Purpose.GRADED else []
        yield pk, combine(Marking.from_json(result), manual.get(pk, []), overrides.get(pk, []), voided, released)


def recompute(
    submission: Submission, kind: GradeChange.Kind, *, author: User | None, reason: str = "", step_key: str = ""
) -> GradeChange:
    """Store the totals anew and log the change. Call it in the transaction that wrote the decision."""
    with transaction.atomic(savepoint=False):
        submission.lock()
        grading = submission.current_grading()
        result = (grading, grading.marking) if grading else None
        return store_totals(submission, result, kind, author=author, reason=reason, step_key=step_key)


def store_totals(
    submission: Submission,
    result: tuple[Grading, Marking] | None,
    kind: GradeChange.Kind,
    *,
    author: User | None,
    reason: str = "",
    step_key: str = "",
) -> GradeChange:
    """`recompute`, for a caller who holds the submission's lock and has its current result at hand."""
    before = submission.points
    if result:
        total = submission_points(submission, result[1])
        submission.points, submission.max_points = total.points, total.max_points
        submission.pending_points, submission.held_points = total.pending_points, total.held_points
        submission.save(update_fields=TOTALS)
    return GradeChange.objects.create(
        submission=submission,
        grading=result[0] if result else None,
        kind=kind,
        step_key=step_key,
        points_before=before,
        points_after=submission.points,
        author=author,
        reason=reason,
    )
