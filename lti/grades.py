"""Which scores an LMS should hold, and which of them it does.

Nothing is queued when a score changes. The gradebook is compared with what was last sent, so that no kind of change
can be missed, not even the passing of a deadline, and a submission never has anything to do with an LMS.
"""

from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal

from django.db import models
from django.utils.translation import gettext_lazy as _

from courses.models import Assignment, Membership
from exercises.exercise import Exercise
from grading.models import Sheet, Submission
from grading.services.feedback import withheld_steps
from grading.services.permissions import SheetPermissions
from grading.services.scores import Score, Scores, State
from lti.models import Column, Delivery, Participant


class Status(models.TextChoices):
    FAILED = "failed", _("Not arrived")
    UNMATCHED = "unmatched", _("Not matched to anyone in the LMS course")
    WAITING = "waiting", _("About to be sent")
    PENDING = "pending", _("Awaits marking")
    HIDDEN = "hidden", _("The student cannot see the score yet")
    GUARDED = "guarded", _("Held back while the student can still submit")
    ARRIVED = "arrived", _("Arrived")


@dataclass(frozen=True)
class Entry:
    """One student who has submitted."""

    member: Membership
    score: Score
    status: Status
    participant: Participant | None
    delivery: Delivery | None

    @property
    def submitted_at(self) -> datetime:
        return max(item.counted.submitted_at for item in self.score.items if item.counted)


@dataclass(frozen=True)
class ColumnGrades:
    """A column's entries at one moment, in a fixed number of queries."""

    column: Column
    at: datetime
    assignment: Assignment
    _scores: Scores

    @classmethod
    def load(cls, column: Column, at: datetime) -> "ColumnGrades":
        assignment = Assignment.objects.select_related("course").get(pk=column.assignment_id)
        return cls(column, at, assignment, Scores.load([assignment]))

    @property
    def max_points(self) -> Decimal:
        return self._scores.max_points(self.assignment)

    @property
    def counts(self) -> bool:
        """Whether the assignment counts towards a grade. If not, nothing is sent."""
        return self.assignment.published and self.assignment.is_graded and self.max_points > 0

    def entries(self) -> list[Entry]:
        if not self.counts:
            return []
        context = self.column.context
        participants = {each.membership_id: each for each in context.participants.filter(left_at=None)}
        # Where several LMS courses share this one, each takes only its own students.
        others = Participant.objects.filter(context__course=context.course_id, left_at=None).exclude(context=context)
        elsewhere = set(others.values_list("membership", flat=True)) - participants.keys()
        deliveries = {each.participant_id: each for each in self.column.deliveries.all()}
        visibility = _Visibility.load(self.assignment, self._scores, self.at)
        entries = []
        for member in self.assignment.course.memberships.students().filter(anonymisation=None).by_name():
            score = self._scores.get(self.assignment, member.pk)
            if score.state is State.MISSING or member.pk in elsewhere:
                continue
            participant = participants.get(member.pk)
            delivery = deliveries.get(participant.pk) if participant else None
            status = _status(score, delivery, visibility.hold(member.pk)) if participant else Status.UNMATCHED
            entries.append(Entry(member, score, status, participant, delivery))
        return entries


def _status(score: Score, delivery: Delivery | None, hold: Status | None) -> Status:
    # Moodle erases a grade that is sent as unfinished, and would show a partial one as final.
    if score.state is State.PENDING:
        return Status.PENDING
    same = delivery is not None and (delivery.points, delivery.max_points) == (score.points, score.max_points)
    if delivery and same and delivery.arrived:
        return Status.ARRIVED
    return hold or (Status.FAILED if delivery and same and delivery.problem else Status.WAITING)


@dataclass(frozen=True)
class _Visibility:
    """What `grading.services.feedback.progress_of` decides for one student, for a class and without reading marks."""

    _assignment: Assignment
    _scores: Scores
    _at: datetime
    _automatic: set[int]  # the ids of submissions that were handed in automatically
    _exercises: dict[tuple[int, int], Exercise]  # by the ids of item and membership

    @classmethod
    def load(cls, assignment: Assignment, scores: Scores, at: datetime) -> "_Visibility":
        sheets = Sheet.objects.filter(item__assignment=assignment, purpose=Sheet.Purpose.GRADED)
        automatic = set(Submission.objects.filter(sheet__in=sheets, automatic=True).values_list("pk", flat=True))
        by_version: dict[object, Exercise] = {}
        exercises = {}
        for sheet in sheets.only("item", "membership", "version", "parts"):
            key = (sheet.version_id, tuple(sheet.parts))
            if key not in by_version:
                by_version[key] = sheet.exercise()
            exercises[sheet.item_id, sheet.membership_id] = by_version[key]
        return cls(assignment, scores, at, automatic, exercises)

    def hold(self, membership_id: int) -> Status | None:
        """Why the student's own pages do not show the gradebook's score."""
        window = self._scores.windows.get(self._assignment, membership_id)
        for item in self._scores.items(self._assignment):
            attempts = self._scores.attempts(item, membership_id)
            used = sum(attempt.pk not in self._automatic for attempt in attempts)
            permissions = SheetPermissions(self._assignment, Sheet.Purpose.GRADED, window, used, self._at)
            if not permissions.disclosure.score:
                return Status.HIDDEN
            if attempts and withheld_steps(self._exercises[item.pk, membership_id], permissions):
                return Status.GUARDED
        return None
