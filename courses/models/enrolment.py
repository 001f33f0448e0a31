from django.db import models

from courses.models.course import Course, Membership
from courses.models.user import User


class AccessLink(models.Model):
    """A one-time way into an account. Only a hash of its code is kept; a used link stays as a record."""

    class Source(models.TextChoices):
        MAIL = "mail"  # sent to the account's address and shown to nobody
        ADMINISTRATOR = "administrator"
        INSTRUCTOR = "instructor"

    user = models.ForeignKey(User, models.CASCADE, related_name="access_links")
    source = models.CharField(max_length=13, choices=Source)
    membership = models.ForeignKey(Membership, models.CASCADE, null=True, related_name="+")
    issued_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    grants_teaching = models.BooleanField(default=False)
    code_hash = models.CharField(max_length=64, unique=True)
    # Of the password and address at the time of issue. Once either changes, the link sets no password.
    account_hash = models.CharField(max_length=64)
    expires_at = models.DateTimeField()
    used_at = models.DateTimeField(null=True)

    def __str__(self) -> str:
        return f"{self.source} link for {self.user}"


class Invitation(models.Model):
    """A mail to a member, waiting or sent."""

    class State(models.TextChoices):
        WAITING = "waiting"
        SENT = "sent"
        FAILED = "failed"

    membership = models.OneToOneField(Membership, models.CASCADE, related_name="invitation")
    invited_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    language = models.CharField(max_length=8)
    site = models.URLField()
    state = models.CharField(max_length=7, choices=State, default=State.WAITING, db_index=True)

    def __str__(self) -> str:
        return f"Invitation for {self.membership}"


class RosterUpload(models.Model):
    """A participant list, kept from its preview until it is confirmed."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="+")
    name = models.CharField(max_length=255, blank=True)
    data = models.BinaryField()
    created_at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return self.name
