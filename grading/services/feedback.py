"""How much of a result a student is shown. Whatever tells a student of their points takes them from here."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from functools import lru_cache

from courses.models import Assignment, Membership
from exercises.exercise import Exercise
from exercises.schema import Text
from grading.marking.questions import questions_behind
from grading.models import Draft, Sheet, Submission
from grading.services.permissions import SheetPermissions
from grading.services.points import ZERO, SubmissionPoints, points_by_submission
from grading.services.scores import Attempt, ItemScore, Score, Scores, item_score


@lru_cache(maxsize=128)
def guessable(exercise: Exercise) -> frozenset[str]:
    """Verdicts and options, and the steps worked out from them, whose marks would tell whether they were right."""
    return frozenset(questions_behind(exercise))


def withheld_steps(exercise: Exercise, permissions: SheetPermissions) -> frozenset[str]:
    """The steps whose real marks must not show. It never depends on the answers, or it would tell of them."""
    return guessable(exercise) if permissions.hides_guessable_marks else frozenset()


def without(earned: SubmissionPoints, keys: frozenset[str]) -> SubmissionPoints:
    return SubmissionPoints({key: step for key, step in earned.steps.items() if key not in keys})


@dataclass(frozen=True)
class ItemProgress:
    title: Text
    permissions: SheetPermissions
    started: bool
    changed_since: bool  # the draft was edited after the last submission
    # The attempt that counts if the student may know which, and otherwise the last.
    result_id: int | None
    # Without the withheld steps. Show its points only if `permissions.disclosure.score`.
    score: ItemScore
    withheld_points: Decimal


@dataclass(frozen=True)
class Progress:
    """One student's work on an assignment, as they may know it."""

    assignment: Assignment
    permissions: SheetPermissions
    items: tuple[ItemProgress, ...]

    @property
    def score(self) -> Score:
        return Score(tuple(item.score for item in self.items))

    @property
    def withheld_points(self) -> Decimal:
        return sum((item.withheld_points for item in self.items), ZERO)


def progress_of(membership: Membership, assignments: Iterable[Assignment], at: datetime) -> list[Progress]:
    assignments = list(assignments)
    scores = Scores.load(assignments, membership)
    own = Sheet.objects.filter(membership=membership, purpose=Sheet.Purpose.GRADED, item__assignment__in=assignments)
    sheets = {sheet.item_id: sheet for sheet in own.prefetch_related("version")}
    saved = dict(Draft.objects.filter(sheet__in=own).values_list("sheet__item", "saved_at"))
    submissions = Submission.objects.filter(sheet__in=own)
    automatic = set(submissions.filter(automatic=True).values_list("pk", flat=True))
    results = dict(points_by_submission(submissions))

    def of_item(assignment: Assignment, score: ItemScore) -> ItemProgress:
        item, window = score.item, scores.windows.get(assignment, membership.pk)
        attempts = scores.attempts(item, membership.pk)
        used = sum(attempt.pk not in automatic for attempt in attempts)
        permissions = SheetPermissions(assignment, Sheet.Purpose.GRADED, window, used, at)
        held = ZERO
        if (
            attempts
            and item.pk in sheets
            and (keys := withheld_steps(exercise := sheets[item.pk].exercise(), permissions))
        ):
            # Which attempt is the best would tell as well, so it is found anew among what is shown.
            shown = [_shown(attempt, results.get(attempt.pk), keys) for attempt in attempts]
            score = item_score(item, item.max_points, shown, window, assignment.counting)
            share = sum(exercise.asked[key].points for key in keys) / exercise.points
            held = round(item.max_points * Decimal(share), 2)
        known = score.counted if permissions.disclosure.score and not permissions.can_submit else None
        result_id = (known or attempts[-1]).pk if attempts else None
        changed = bool(attempts) and item.pk in saved and saved[item.pk] > attempts[-1].submitted_at
        return ItemProgress(item.version.load().title, permissions, item.pk in saved, changed, result_id, score, held)

    return [
        Progress(
            assignment,
            SheetPermissions(assignment, Sheet.Purpose.GRADED, scores.windows.get(assignment, membership.pk), 0, at),
            tuple(of_item(assignment, score) for score in scores.get(assignment, membership.pk).items),
        )
        for assignment in assignments
    ]


def _shown(attempt: Attempt, earned: SubmissionPoints | None, keys: frozenset[str]) -> Attempt:
    if earned is None or attempt.points is None:
        return attempt._replace(points=None)
    return attempt._replace(points=without(earned, keys).points)
