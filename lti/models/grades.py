from django.db import models
from django.utils import timezone

from courses.models import Assignment
from lti.models.course import Context, Participant
from lti.models.retry import Retried


class Column(Retried):
    """A column of the LMS's gradebook (a line item) that takes an assignment's scores."""

    context = models.ForeignKey(Context, models.CASCADE, related_name="columns")
    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="+")
    link_key = models.CharField(max_length=255, blank=True)
    # Empty until the column has been found or created in the LMS.
    url = models.TextField(blank=True)
    # The assignment's maximum when the column was last brought in line with it.
    max_points = models.DecimalField(max_digits=12, decimal_places=2, null=True)
    active_at = models.DateTimeField(default=timezone.now)
    checked_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"{self.assignment} in {self.context}"


class Delivery(Retried):
    """The score that was last sent for one person, written before it leaves."""

    column = models.ForeignKey(Column, models.CASCADE, related_name="deliveries")
    participant = models.ForeignKey(Participant, models.CASCADE, related_name="deliveries")
    points = models.DecimalField(max_digits=12, decimal_places=2)
    max_points = models.DecimalField(max_digits=12, decimal_places=2)
    stamp = models.DateTimeField()
    arrived = models.BooleanField(default=False)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["column", "participant"], name="one_delivery")]

    def __str__(self) -> str:
        return f"{self.participant}: {self.points}"
