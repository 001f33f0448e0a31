from typing import Any

from django.db import models
from django.dispatch import receiver
from django.utils.translation import gettext_lazy as _

from courses.creation import course_copied
from courses.models import Course, Membership, User
from gradebook import scales


class Rules(models.Model):
    """How a course turns its total into exam admission and a grade."""

    class Kind(models.TextChoices):
        NONE = "none", _("No grades, only points")
        GERMAN = "german", _("German: 1.0 to 5.0")
        SWISS_QUARTERS = "swiss_quarters", _("Swiss: 6 to 1, in quarter grades")
        SWISS_HALVES = "swiss_halves", _("Swiss: 6 to 1, in half grades")
        OWN = "own", _("My own scale")

    course = models.OneToOneField(Course, models.CASCADE, primary_key=True, related_name="+")
    # In percent of all points; null if the course decides no admission.
    threshold = models.DecimalField(max_digits=5, decimal_places=2, null=True, blank=True)
    kind = models.CharField(max_length=20, choices=Kind, default=Kind.NONE)
    # Pairs of texts: the least percentage and its grade. They are kept while another kind is chosen.
    own_bands = models.JSONField(default=list, blank=True)

    def __str__(self) -> str:
        return f"Rules of {self.course}"

    @classmethod
    def of(cls, course: Course) -> "Rules":
        return cls.objects.filter(course=course).first() or cls(course=course)

    @property
    def scale(self) -> scales.Scale:
        """Empty if the course gives no grades."""
        return scales.scale_of(self.own_bands) if self.kind == self.Kind.OWN else _READY_MADE.get(self.kind, ())


_READY_MADE: dict[str, scales.Scale] = {
    Rules.Kind.GERMAN: scales.GERMAN,
    Rules.Kind.SWISS_QUARTERS: scales.SWISS_QUARTERS,
    Rules.Kind.SWISS_HALVES: scales.SWISS_HALVES,
}


class RulesChange(models.Model):
    """The rules as somebody saved them. Rows are only added, so each says what held until the next."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="rules_changes")
    threshold = models.DecimalField(max_digits=5, decimal_places=2, null=True)
    kind = models.CharField(max_length=20, choices=Rules.Kind)
    own_bands = models.JSONField(default=list)
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    reason = models.TextField(blank=True)
    at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return f"Rules of {self.course} from {self.at}"


@receiver(course_copied)
def _copy_rules(source: Course, copy: Course, **_: Any) -> None:
    rules = Rules.of(source)
    rules.course = copy
    rules.save()


class Anonymisation(models.Model):
    """The record that a student's identity was removed from a course."""

    membership = models.OneToOneField(Membership, models.CASCADE, primary_key=True, related_name="anonymisation")
    by = models.ForeignKey(User, models.PROTECT, related_name="+")
    at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return str(self.membership)
