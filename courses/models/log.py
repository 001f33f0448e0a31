from django.db import models
from django.utils import timezone

from courses.models.assignment import Assignment
from courses.models.course import Membership
from courses.models.user import User


class TermsChange(models.Model):
    """A change to what scores are worked out from: an assignment's terms, or one student's. Rows are only added."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="terms_changes")
    # Null for the whole class.
    membership = models.ForeignKey(Membership, models.CASCADE, null=True, related_name="terms_changes")
    # Each has "term", "before" and "after", and a weight also "exercise", the title in each language.
    differences = models.JSONField()
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    reason = models.TextField(blank=True)
    at = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return f"Change to {self.assignment}"
