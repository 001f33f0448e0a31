"""Steps that wait for a person: those a student asks about, and those a tutor has open."""

from django.db import models
from django.utils import timezone

from courses.models import User
from grading.models.sheet import Sheet
from grading.models.submission import Submission


class ReviewRequest(models.Model):
    """A student asks for a step to be looked at again. It is open until `answered_at` is set."""

    submission = models.ForeignKey(Submission, models.CASCADE, related_name="review_requests")
    step_key = models.CharField(max_length=40)
    message = models.TextField()
    asked_at = models.DateTimeField(default=timezone.now)
    answer = models.TextField(blank=True)
    answered_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    answered_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["pk"]
        constraints = [
            models.UniqueConstraint(
                fields=["submission", "step_key"], condition=models.Q(answered_at=None), name="one_open_request"
            )
        ]

    def __str__(self) -> str:
        return f"{self.submission}: {self.step_key}"


class Claim(models.Model):
    """The step that a tutor has open. Other tutors' queues pass over it for a while."""

    sheet = models.ForeignKey(Sheet, models.CASCADE, related_name="claims")
    step_key = models.CharField(max_length=40)
    holder = models.OneToOneField(User, models.CASCADE, related_name="+")
    until = models.DateTimeField()

    def __str__(self) -> str:
        return f"{self.holder}: {self.step_key}"
