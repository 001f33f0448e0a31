"""A person's own numbers for an exercise, and the work on them that is not yet submitted."""

import secrets
from functools import partial
from typing import Any

from django.db import models, transaction
from django.db.models.signals import post_delete
from django.dispatch import receiver
from django.urls import reverse

from courses.models import Assignment, AssignmentItem, Membership
from exercises.exercise import Exercise
from exercises.models import ExerciseVersion
from exercises.variants import Variant, restore


def protect_graded(collector: Any, field: Any, sheets: Any, using: str) -> None:
    """Graded work is never deleted, but a trial or a practice sheet must not keep staff from editing an assignment."""
    graded = [sheet for sheet in sheets if sheet.is_graded]
    if graded:
        models.PROTECT(collector, field, graded, using)  # type: ignore[arg-type]
    models.CASCADE(collector, field, sheets, using)


class Sheet(models.Model):
    class Purpose(models.TextChoices):
        GRADED = "graded"
        PRACTICE = "practice"
        TRIAL = "trial"  # staff trying the exercise

    membership = models.ForeignKey(Membership, protect_graded, related_name="sheets")
    item = models.ForeignKey(AssignmentItem, protect_graded, related_name="sheets")
    purpose = models.CharField(max_length=8, choices=Purpose, default=Purpose.GRADED)
    # By this version the sheet is shown and new submissions are marked. Only a correction changes it.
    version = models.ForeignKey(ExerciseVersion, models.PROTECT, related_name="+")
    parts = models.JSONField(default=list)
    stored_variant = models.JSONField()
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["item", "membership"], condition=models.Q(purpose="graded"), name="one_graded_sheet"
            )
        ]

    def __str__(self) -> str:
        return f"{self.membership}: {self.version}"

    def get_absolute_url(self) -> str:
        if self.is_graded:
            return reverse("grading:exercise", args=[self.assignment.course_id, self.item.assignment_id, self.item_id])
        return reverse("grading:work", args=[self.assignment.course_id, self.pk])

    @property
    def assignment(self) -> Assignment:
        return self.item.assignment

    @property
    def is_graded(self) -> bool:
        return self.purpose == self.Purpose.GRADED

    def exercise(self, version: ExerciseVersion | None = None) -> Exercise:
        return (version or self.version).load().only(self.parts)

    def variant(self, version: ExerciseVersion | None = None) -> Variant:
        """These numbers, solved by the sheet's own version or by another."""
        return restore(self.exercise(version), self.stored_variant)

    def unsolved(self, version: ExerciseVersion | None = None) -> Variant:
        """The steps and the order of their options, without any value. That is all it takes to read a form."""
        return Variant(self.exercise(version), self.stored_variant["seed"], {})

    def lock(self) -> None:
        """Make other writers to this sheet wait until the transaction ends, and read its version afresh."""
        version_id = Sheet.objects.select_for_update().values_list("version_id", flat=True).get(pk=self.pk)
        if version_id != self.version_id:
            self.version = ExerciseVersion.objects.get(pk=version_id)


class Draft(models.Model):
    """What stands in a sheet's fields. It stays after a submission, as the start of the next attempt."""

    sheet = models.OneToOneField(Sheet, models.CASCADE, primary_key=True, related_name="draft")
    answers = models.JSONField(default=dict)
    saved_at = models.DateTimeField()
    # Set while the draft holds work and its author has never submitted.
    awaits_hand_in = models.BooleanField(default=False)

    class Meta:
        indexes = [models.Index(fields=["sheet"], condition=models.Q(awaits_hand_in=True), name="drafts_to_hand_in")]

    def __str__(self) -> str:
        return str(self.sheet)


def upload_path(upload: "Upload", filename: str) -> str:
    return f"sheets/{upload.sheet_id}/{secrets.token_hex(16)}"


class Upload(models.Model):
    """A student's file. One that a submission holds is kept when they take it off the sheet."""

    sheet = models.ForeignKey(Sheet, models.CASCADE, related_name="uploads")
    # Empty for working that belongs to the whole sheet.
    step_key = models.CharField(max_length=40, blank=True)
    file = models.FileField(upload_to=upload_path)
    name = models.CharField(max_length=150)
    content_type = models.CharField(max_length=20)
    size = models.PositiveIntegerField()
    sha256 = models.CharField(max_length=64)
    on_sheet = models.BooleanField(default=True)
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("grading:upload", args=[self.sheet.assignment.course_id, self.pk])

    @property
    def is_image(self) -> bool:
        return self.content_type.startswith("image/")


@receiver(post_delete, sender=Upload)
def _delete_file(instance: Upload, **_: Any) -> None:
    transaction.on_commit(partial(instance.file.delete, save=False), robust=True)
