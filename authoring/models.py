"""A course's own exercises. The draft changes freely; what is assigned is always a fixed `ExerciseVersion`."""

from typing import Any

from django.db import models
from django.urls import reverse

from courses.models import Course, User
from exercises.models import Exercise, ExerciseVersion


class OwnExercise(models.Model):
    course = models.ForeignKey(Course, models.CASCADE, related_name="own_exercises")
    # A copied course continues the same line of versions, so that its assignments can move on to newer ones.
    exercise = models.ForeignKey(Exercise, models.PROTECT, related_name="+")
    source = models.TextField()  # the draft, which need not be valid
    revision = models.PositiveIntegerField(default=1)
    title = models.JSONField(default=dict)  # of the draft, by language, so that lists need not read it
    published = models.ForeignKey(ExerciseVersion, models.PROTECT, null=True, related_name="+")
    shared = models.BooleanField(default=False)  # its published version, with every course's staff
    changed_by = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    changed_at = models.DateTimeField()

    def __str__(self) -> str:
        return self.exercise.name

    def get_absolute_url(self) -> str:
        return self.url("edit")

    def url(self, name: str, *more: Any) -> str:
        return reverse(f"authoring:{name}", args=[self.course_id, self.pk, *more])

    @property
    def has_unpublished_changes(self) -> bool:
        return self.published is None or self.published.source != self.source


class EarlierDraft(models.Model):
    """A state of the draft that can be brought back."""

    owner = models.ForeignKey(OwnExercise, models.CASCADE, related_name="earlier_drafts")
    source = models.TextField()
    changed_by = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    changed_at = models.DateTimeField()

    def __str__(self) -> str:
        return f"{self.owner} at {self.changed_at}"


class Publication(models.Model):
    """One run of validation on one text. Only a run that passes makes a version."""

    class State(models.TextChoices):
        WAITING = "waiting"
        RUNNING = "running"
        PASSED = "passed"
        FAILED = "failed"

    owner = models.ForeignKey(OwnExercise, models.CASCADE, related_name="publications")
    source = models.TextField()
    state = models.CharField(max_length=7, choices=State, default=State.WAITING)
    tries = models.PositiveSmallIntegerField(default=0)
    checked = models.PositiveIntegerField(default=0)  # variants so far
    report = models.JSONField(default=dict)
    version = models.ForeignKey(ExerciseVersion, models.PROTECT, null=True, related_name="+")
    requested_by = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    requested_at = models.DateTimeField(auto_now_add=True)
    heard_at = models.DateTimeField(auto_now_add=True)  # its last sign of life

    def __str__(self) -> str:
        return f"{self.owner}: {self.state}"

    def get_absolute_url(self) -> str:
        return self.owner.url("report", self.pk)

    @property
    def finished(self) -> bool:
        return self.state in (self.State.PASSED, self.State.FAILED)
