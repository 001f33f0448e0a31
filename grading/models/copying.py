"""Submissions that fit somebody else's numbers. Nothing here enters a grade or reaches a student."""

from django.db import models
from django.utils import timezone

from courses.models import User
from exercises.models import ExerciseVersion
from grading.models.sheet import Sheet
from grading.models.submission import Submission


class CopyCheck(models.Model):
    """The submission has been compared with the class, as marked by this version."""

    submission = models.OneToOneField(Submission, models.CASCADE, primary_key=True, related_name="copy_check")
    version = models.ForeignKey(ExerciseVersion, models.PROTECT, related_name="+")

    def __str__(self) -> str:
        return str(self.submission)


class CopyFlag(models.Model):
    submission = models.OneToOneField(Submission, models.CASCADE, related_name="copy_flag")
    # Null for the published example.
    source = models.ForeignKey(Sheet, models.CASCADE, null=True, related_name="+")
    version = models.ForeignKey(ExerciseVersion, models.PROTECT, related_name="+")
    # Step key → [the student's own expected value, the source's], in SI units, for steps that fit the source only.
    fit_source = models.JSONField()
    # Keys of the steps that fit the student's own numbers only.
    fit_own = models.JSONField()
    raised_at = models.DateTimeField(default=timezone.now)
    dismissed_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    dismissed_at = models.DateTimeField(null=True)
    note = models.TextField(blank=True)

    def __str__(self) -> str:
        return str(self.submission)
