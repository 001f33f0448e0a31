"""An LMS course, its people and its links, each tied to their counterpart here."""

from django.db import models
from django.utils import timezone

from courses.models import Assignment, Course, Membership, Role
from lti.models.platform import Platform
from lti.models.retry import Retried


class Context(Retried):
    """A course in an LMS. Its failures are those of fetching the roster."""

    platform = models.ForeignKey(Platform, models.CASCADE, related_name="contexts")
    deployment_id = models.CharField(max_length=255)
    key = models.CharField(max_length=255)
    title = models.CharField(max_length=200)
    course = models.ForeignKey(Course, models.CASCADE, related_name="lms_contexts")
    # Empty where the platform does not offer the service.
    columns_url = models.TextField(blank=True)
    roster_url = models.TextField(blank=True)
    launched_at = models.DateTimeField(default=timezone.now)
    roster_requested = models.BooleanField(default=True)
    roster_synced_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["pk"]
        constraints = [models.UniqueConstraint(fields=["platform", "deployment_id", "key"], name="one_context")]

    def __str__(self) -> str:
        return self.title


class Participant(models.Model):
    """A person as an LMS course describes them. Being matched to a member brings grades, but opens no account."""

    context = models.ForeignKey(Context, models.CASCADE, related_name="participants")
    subject = models.CharField(max_length=255)
    first_name = models.CharField(max_length=150, blank=True)
    last_name = models.CharField(max_length=150, blank=True)
    email = models.EmailField(blank=True)
    matriculation = models.CharField(max_length=64, blank=True)
    role = models.CharField(max_length=10, choices=Role)
    membership = models.ForeignKey(Membership, models.CASCADE, null=True, related_name="lms_participants")
    # The member whom they seem to be, until they or an instructor confirm it.
    proposal = models.ForeignKey(Membership, models.SET_NULL, null=True, related_name="+")
    launched_at = models.DateTimeField(null=True)
    # When the roster no longer listed them. A member who was removed at this very instant was removed for that.
    left_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["last_name", "first_name", "pk"]
        constraints = [
            models.UniqueConstraint(fields=["context", "subject"], name="one_participant"),
            models.UniqueConstraint(fields=["context", "membership"], name="one_participant_per_member"),
        ]

    def __str__(self) -> str:
        return f"{self.first_name} {self.last_name}".strip() or self.email or self.subject


class Link(models.Model):
    """What an instructor chose for a link that names no assignment itself. No assignment means the whole course."""

    context = models.ForeignKey(Context, models.CASCADE, related_name="links")
    key = models.CharField(max_length=255)
    title = models.CharField(max_length=200, blank=True)
    assignment = models.ForeignKey(Assignment, models.CASCADE, null=True, related_name="+")

    class Meta:
        ordering = ["pk"]
        constraints = [models.UniqueConstraint(fields=["context", "key"], name="one_link")]

    def __str__(self) -> str:
        return self.title


class Origin(models.Model):
    """An assignment descends from another, which the links of a copied LMS course still name."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="lms_origins")
    source_id = models.BigIntegerField()

    def __str__(self) -> str:
        return f"{self.assignment} from {self.source_id}"
