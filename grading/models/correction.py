"""Changes that reach every submission of an exercise. Each is also the job that carries it through the class."""

from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from courses.models import AssignmentItem, User
from exercises.models import ExerciseVersion
from grading.models.rules import MarkingRules
from grading.models.sheet import Sheet


class Correction(MarkingRules):
    class Kind(models.TextChoices):
        EDIT = "edit", _("Exercise corrected")
        LIBRARY = "library", _("The newer version")
        REGRADE = "regrade", _("Regrade with the present settings")
        VOID = "void", _("Step voided")
        VOID_REMOVED = "void_removed", _("Step counts again")

    class State(models.TextChoices):
        PREVIEWING = "previewing"
        PREVIEWED = "previewed"
        RUNNING = "running"
        DONE = "done"

    item = models.ForeignKey(AssignmentItem, models.CASCADE, related_name="corrections")
    kind = models.CharField(max_length=12, choices=Kind)
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    reason = models.TextField(blank=True)
    # Of a void.
    step_key = models.CharField(max_length=40, blank=True)

    base = models.ForeignKey(ExerciseVersion, models.PROTECT, related_name="+")
    # The proposed text. It becomes a version only when the correction is applied.
    source = models.TextField(blank=True)
    version = models.ForeignKey(ExerciseVersion, models.PROTECT, null=True, related_name="+")
    # [place, before, after] for each field in which `source` differs from `base`.
    differences = models.JSONField(default=list)
    warnings = models.JSONField(default=list)

    state = models.CharField(max_length=10, choices=State)
    # The last sheet that the preview or the run has dealt with, and how many those are.
    cursor = models.BigIntegerField(default=0)
    sheets_done = models.PositiveIntegerField(default=0)
    created_at = models.DateTimeField(default=timezone.now)
    applied_at = models.DateTimeField(null=True)
    # Moves with the cursor, so a job on which it stands still has been lost.
    worked_at = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return f"{self.item}: {self.kind}"

    def get_absolute_url(self) -> str:
        return reverse("grading:correction", args=[self.item.assignment.course_id, self.pk])

    @property
    def is_busy(self) -> bool:
        return self.state in (self.State.PREVIEWING, self.State.RUNNING)

    @property
    def is_void(self) -> bool:
        return self.kind in (self.Kind.VOID, self.Kind.VOID_REMOVED)


class Effect(models.Model):
    """What a correction would do to one student's sheet. Sheets on which nothing changes have no row."""

    correction = models.ForeignKey(Correction, models.CASCADE, related_name="effects")
    sheet = models.ForeignKey(Sheet, models.CASCADE, related_name="+")
    # The score that counts: weighted, and after a late penalty.
    before = models.DecimalField(max_digits=12, decimal_places=2, null=True)
    after = models.DecimalField(max_digits=12, decimal_places=2, null=True)
    # Each attempt's changed steps, as grading.services.corrections.preview writes them.
    attempts = models.JSONField(default=list)
    # Why the new version does not work for this sheet.
    problem = models.TextField(blank=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["correction", "sheet"], name="one_effect")]

    def __str__(self) -> str:
        return f"{self.correction}: {self.sheet}"
