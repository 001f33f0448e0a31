"""What was handed in, which never changes, and each run of the marker over it."""

import secrets
from decimal import Decimal

from django.db import models
from django.urls import reverse
from django.utils import timezone

from courses.models import User
from exercises.models import ExerciseVersion
from grading.marking import Marking
from grading.models.rules import MarkingRules
from grading.models.sheet import Sheet, Upload

TOTALS = ("points", "max_points", "pending_points", "held_points")


def new_receipt() -> str:
    """A code to read out or write down, so without the letters and digits that look alike."""
    return "-".join("".join(secrets.choice("23456789ABCDEFGHJKMNPQRSTVWXYZ") for _ in range(4)) for _ in range(3))


class SubmissionQuerySet(models.QuerySet["Submission"]):
    def for_grades(self) -> "SubmissionQuerySet":
        """Without practice and staff's trials."""
        return self.filter(sheet__purpose=Sheet.Purpose.GRADED)

    def with_context(self) -> "SubmissionQuerySet":
        return self.select_related("sheet__item__assignment__course", "sheet__membership__user")


class Submission(models.Model):
    sheet = models.ForeignKey(Sheet, models.CASCADE, related_name="submissions")
    attempt = models.PositiveIntegerField()
    answers = models.JSONField()
    uploads = models.ManyToManyField(Upload, related_name="submissions")
    # The time that decides lateness. For a draft that was handed in, it is that of the last change.
    submitted_at = models.DateTimeField()
    automatic = models.BooleanField(default=False)
    receipt = models.CharField(max_length=14, default=new_receipt, unique=True)
    token = models.CharField(max_length=64)
    # The answers are always read as the student was shown, whatever the settings become.
    decimal_mark = models.CharField(max_length=5)
    require_units = models.BooleanField()
    # What the sheet asked for. A regrade may ask for fewer, but never for more.
    min_digits = models.PositiveSmallIntegerField(default=2)

    # Written by grading.services.points.recompute alone. Unweighted, before any late penalty, and null until graded.
    points = models.DecimalField(max_digits=12, decimal_places=4, null=True)
    max_points = models.DecimalField(max_digits=12, decimal_places=4, null=True)
    # What the steps that await a person are worth.
    pending_points = models.DecimalField(max_digits=12, decimal_places=4, default=Decimal(0))
    # The part of those that awaits a decision on a held sheet.
    held_points = models.DecimalField(max_digits=12, decimal_places=4, default=Decimal(0))

    objects = SubmissionQuerySet.as_manager()

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["sheet", "attempt"], name="one_attempt_number"),
            models.UniqueConstraint(fields=["sheet", "token"], name="one_submission_token"),
        ]

    def __str__(self) -> str:
        return self.receipt

    def get_absolute_url(self) -> str:
        return reverse("grading:submission", args=[self.sheet.assignment.course_id, self.pk])

    def lock(self) -> None:
        """Make other changes of this grade wait until the transaction ends, and read its totals afresh."""
        totals = Submission.objects.select_for_update().values_list(*TOTALS)
        self.points, self.max_points, self.pending_points, self.held_points = totals.get(pk=self.pk)

    def current_grading(self) -> "Grading | None":
        return self.gradings.filter(is_current=True).first()


class Grading(MarkingRules):
    """A job and then its result. A regrade or a retry is a new row; the newest that succeeded is current."""

    class State(models.TextChoices):
        QUEUED = "queued"
        RUNNING = "running"
        DONE = "done"
        FAILED = "failed"

    submission = models.ForeignKey(Submission, models.CASCADE, related_name="gradings")
    version = models.ForeignKey(ExerciseVersion, models.PROTECT, related_name="+")
    requested_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    reason = models.TextField(blank=True)

    state = models.CharField(max_length=7, choices=State, default=State.QUEUED)
    tries = models.PositiveSmallIntegerField(default=0)
    requested_at = models.DateTimeField(default=timezone.now)
    started_at = models.DateTimeField(null=True)
    finished_at = models.DateTimeField(null=True)
    # When the sweep takes the job for lost; null once it is over.
    overdue_at = models.DateTimeField(null=True)

    result = models.JSONField(null=True)
    error = models.TextField(blank=True)
    is_current = models.BooleanField(default=False)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["submission"], condition=models.Q(is_current=True), name="one_current_grading"
            )
        ]
        indexes = [
            models.Index(fields=["overdue_at"], condition=models.Q(overdue_at__isnull=False), name="open_gradings")
        ]

    def __str__(self) -> str:
        return f"{self.submission}: {self.state}"

    @property
    def is_held(self) -> bool:
        return "telling" in (self.result or {})

    @property
    def marking(self) -> Marking:
        assert self.result is not None
        return Marking.from_json(self.result)
