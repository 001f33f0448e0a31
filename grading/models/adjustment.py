"""What people add to the marker's result, and the log of every change. Points here are unweighted."""

from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from courses.models import AssignmentItem, User
from grading.models.submission import Grading, Submission


class Decision(models.Model):
    step_key = models.CharField(max_length=40)
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    at = models.DateTimeField(default=timezone.now)

    class Meta:
        abstract = True

    def __str__(self) -> str:
        return self.step_key


class ManualMark(Decision):
    submission = models.ForeignKey(Submission, models.CASCADE, related_name="manual_marks")
    # The positions of the rubric's criteria that are met.
    criteria = models.JSONField(default=list)
    points = models.DecimalField(max_digits=12, decimal_places=4)
    comment = models.TextField(blank=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["submission", "step_key"], name="one_manual_mark")]


class Override(Decision):
    submission = models.ForeignKey(Submission, models.CASCADE, related_name="overrides")
    points = models.DecimalField(max_digits=12, decimal_places=4)
    reason = models.TextField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["submission", "step_key"], name="one_override")]


class Void(Decision):
    """Every submission gets this step's full points, so nobody's grade falls and the maximum stays."""

    item = models.ForeignKey(AssignmentItem, models.CASCADE, related_name="voids")
    reason = models.TextField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["item", "step_key"], name="one_void")]


class HoldDecision(models.Model):
    """Whether a held sheet gets its points for follow-through. It also stands after a regrade."""

    submission = models.OneToOneField(Submission, models.CASCADE, related_name="hold_decision")
    released = models.BooleanField()
    reason = models.TextField(blank=True)
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    at = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return str(self.submission)


class GradeChange(models.Model):
    """Rows are only ever added. The points are the submission's totals."""

    class Kind(models.TextChoices):
        GRADED = "graded", _("Marked automatically")
        REGRADED = "regraded", _("Regraded")
        MANUAL = "manual", _("Marked by hand")
        OVERRIDE = "override", _("Points overridden")
        OVERRIDE_REMOVED = "override_removed", _("Override removed")
        VOID = "void", _("Step voided")
        VOID_REMOVED = "void_removed", _("Step counts again")
        RELEASED = "released", _("Held points released")
        REFUSED = "refused", _("Held points refused")

    submission = models.ForeignKey(Submission, models.CASCADE, related_name="changes")
    grading = models.ForeignKey(Grading, models.CASCADE, null=True, related_name="+")
    kind = models.CharField(max_length=20, choices=Kind)
    step_key = models.CharField(max_length=40, blank=True)
    points_before = models.DecimalField(max_digits=12, decimal_places=4, null=True)
    points_after = models.DecimalField(max_digits=12, decimal_places=4, null=True)
    # Null for the marker.
    author = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    reason = models.TextField(blank=True)
    at = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return f"{self.submission}: {self.kind}"
