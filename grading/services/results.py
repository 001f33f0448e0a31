"""What a reader may see of one submission's result."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal

from courses.deadlines import Disclosure
from courses.models import Membership
from courses.windows import note_solution_seen
from exercises.models import ExerciseVersion
from exercises.variants import Variant
from grading.marking import Marking
from grading.models import Grading, Sheet, Submission, Void
from grading.services.drafts import Answers
from grading.services.feedback import withheld_steps, without
from grading.services.jobs import OPEN, marker_for
from grading.services.permissions import SheetPermissions
from grading.services.points import ZERO, StepPoints, SubmissionPoints, combine, exact, submission_points
from grading.services.provisional import provisional_marks
from grading.services.scores import score_for

EVERYTHING = Disclosure(score=True, outcomes=True, diagnosis=True, solution=True)


@dataclass(frozen=True)
class GradingStatus:
    current: Grading | None
    waiting: bool  # for the first result
    failure: Grading | None  # the latest job, if it failed and the reader is staff


def grading_status(submission: Submission, reader: Membership) -> GradingStatus:
    gradings = list(submission.gradings.order_by("pk"))
    current = next((grading for grading in gradings if grading.is_current), None)
    waiting = not current and any(grading.state in OPEN for grading in gradings)
    # An error's text may hold reference values.
    failure = gradings[-1] if gradings[-1].state == Grading.State.FAILED and reader.is_staff else None
    return GradingStatus(current, waiting, failure)


@dataclass(frozen=True)
class VisibleResult:
    """A step's mark comes whole: show its causes only if `shown.diagnosis`, and its values only if `shows_solution`."""

    shown: Disclosure
    withheld: frozenset[str]
    withheld_points: Decimal
    # Without the withheld steps. None if there is no result yet, or the score is not shown.
    total: SubmissionPoints | None
    late: bool
    penalty: int  # in percent

    @property
    def steps(self) -> Mapping[str, StepPoints]:
        """Those whose outcome is shown."""
        return self.total.steps if self.total and self.shown.outcomes else {}

    @property
    def shows_solution(self) -> bool:
        """Whoever shows it calls `record_solution_view` first."""
        return self.total is not None and self.shown.solution

    @property
    def points_after_penalty(self) -> Decimal | None:
        return self.total.points * (100 - self.penalty) / 100 if self.total else None


def visible_result(
    submission: Submission, grading: Grading | None, permissions: SheetPermissions, *, inspecting: bool = False
) -> VisibleResult:
    """`grading` is the current one, and `permissions` are the owner's. Staff who are `inspecting` see everything."""
    sheet, window = submission.sheet, permissions.window
    exercise = sheet.exercise(marked_version(sheet, grading))
    shown = EVERYTHING if inspecting else permissions.disclosure
    withheld = withheld_steps(exercise, permissions) if shown.score and not inspecting else frozenset()
    return VisibleResult(
        shown=shown,
        withheld=withheld,
        withheld_points=sum((exact(exercise.asked[key].points) for key in withheld), ZERO),
        total=without(submission_points(submission, grading.marking), withheld) if grading and shown.score else None,
        late=sheet.is_graded and window.is_late(submission.submitted_at),
        penalty=window.penalty(submission.submitted_at) if sheet.is_graded else 0,
    )


def provisional_results(
    submission: Submission, grading: Grading, variant: Variant, result: VisibleResult
) -> dict[str, StepPoints]:
    """What stands in for the withheld marks of numbers and designs. It counts towards no total."""
    if not result.withheld or not result.shown.outcomes:
        return {}
    marker = marker_for(submission, grading, hold=grading.is_held)
    if not (marks := provisional_marks(variant, submission.answers, marker)):
        return {}
    # Without staff's own points for a step, which rest on its real mark.
    voids = Void.objects.filter(item=submission.sheet.item_id) if submission.sheet.is_graded else ()
    return dict(combine(Marking(marks), (), (), voids).steps)


def marked_version(sheet: Sheet, grading: Grading | None) -> ExerciseVersion:
    """The version that a result rests on. Mostly it is the sheet's, which then need not be fetched again."""
    return grading.version if grading and grading.version_id != sheet.version_id else sheet.version


def record_solution_view(viewer: Membership, sheet: Sheet, *, at: datetime) -> None:
    """Call before reference values are sent. If they go to the student, no graded work is taken from them any more."""
    if viewer.is_student and sheet.assignment.is_graded:
        note_solution_seen(sheet.assignment, sheet.membership, at)


def is_shown_as_counted(submission: Submission, result: VisibleResult) -> bool:
    """Whether this attempt makes the grade. That is not told while marks are withheld, which it would give away."""
    sheet = submission.sheet
    if not (sheet.is_graded and result.total) or result.withheld:
        return False
    scores = score_for(sheet.assignment, sheet.membership).items
    return any(score.counted and score.counted.pk == submission.pk for score in scores)


def unchanged_outcomes(last: Submission, answers: Answers, permissions: SheetPermissions) -> dict[str, StepPoints]:
    """The last attempt's results that the student may see, for the answers that are still the same."""
    grading = last.current_grading() if permissions.disclosure.outcomes else None
    if not grading or grading.version_id != last.sheet.version_id:
        return {}
    exercise, visible = last.sheet.exercise(), visible_result(last, grading, permissions)
    steps, results = exercise.steps, dict(visible.steps)
    if not all(steps[key].guessable for key in visible.withheld):
        # The sheet has no room to say what "correct so far" means, so it only points out what to look at again.
        provisional = provisional_results(last, grading, last.sheet.variant(), visible)
        results |= {key: result for key, result in provisional.items() if not result.mark.right}
    return {
        key: result
        for key, result in results.items()
        if not steps[key].marked_by_person and answers.get(key) == result.mark.typed != ""
    }
