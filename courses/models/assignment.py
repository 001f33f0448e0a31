from decimal import Decimal
from typing import Any

from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from courses.models.course import Course, Membership
from courses.models.user import User
from exercises.models import ExerciseVersion


class AssignmentQuerySet(models.QuerySet["Assignment"]):
    def visible_to(self, membership: Membership) -> "AssignmentQuerySet":
        """Students see a published assignment's title and dates, also before it opens."""
        in_course = self.filter(course_id=membership.course_id)
        return in_course if membership.is_staff else in_course.filter(published=True)

    def graded(self) -> "AssignmentQuerySet":
        """Those that count towards a grade."""
        return self.filter(published=True).exclude(practice=Assignment.Practice.ONLY)


class Assignment(models.Model):
    class Counting(models.TextChoices):
        BEST = "best", _("The best attempt")
        LAST = "last", _("The last attempt")

    class Moment(models.TextChoices):
        SUBMITTED = "submitted", _("After each attempt")
        CLOSED = "closed", _("Once the assignment has closed")
        RELEASED = "released", _("With the worked solution")

    class Release(models.TextChoices):
        MANUAL = "manual", _("When I release it")
        CLOSED = "closed", _("Once the assignment has closed")

    class Practice(models.TextChoices):
        OFF = "off", _("No practice")
        RELEASED = "released", _("Once the worked solution is out")
        ALWAYS = "always", _("From the opening date")
        ONLY = "only", _("Practice only: nothing is graded")

    class Digits(models.IntegerChoices):
        TWO = 2, _("Two are enough")
        THREE = 3, _("Three are needed")

    class OtherNumbers(models.TextChoices):
        HOLD = "hold", _("Hold its follow-through for staff")
        ALLOW = "allow", _("Mark it like any other")

    course = models.ForeignKey(Course, models.CASCADE, related_name="assignments")
    title = models.CharField(_("Title"), max_length=200)
    instructions = models.TextField(_("Note to students"), max_length=5000, blank=True)
    published = models.BooleanField(_("Visible to students"), default=False)

    opens_at = models.DateTimeField(_("Opens"), null=True, blank=True)
    due_at = models.DateTimeField(_("Due"), null=True, blank=True)
    late_until = models.DateTimeField(_("Late work until"), null=True, blank=True)
    late_penalty = models.PositiveSmallIntegerField(
        _("Late penalty in percent"), default=0, validators=[MaxValueValidator(100)]
    )
    auto_hand_in = models.BooleanField(_("Hand in drafts at the deadline"), default=True)

    max_attempts = models.PositiveSmallIntegerField(
        _("Attempts"), null=True, blank=True, default=3, validators=[MinValueValidator(1), MaxValueValidator(999)]
    )
    counting = models.CharField(_("What counts"), max_length=4, choices=Counting, default=Counting.BEST)
    follow_through_credit = models.PositiveSmallIntegerField(
        _("Follow-through credit in percent"), default=100, validators=[MaxValueValidator(100)]
    )
    require_units = models.BooleanField(_("Students must type units"), default=False)
    min_digits = models.PositiveSmallIntegerField(_("Significant digits"), choices=Digits, default=Digits.TWO)
    other_numbers = models.CharField(
        _("A sheet for other numbers"), max_length=5, choices=OtherNumbers, default=OtherNumbers.HOLD
    )

    show_score = models.CharField(_("Score"), max_length=9, choices=Moment, default=Moment.SUBMITTED)
    show_outcomes = models.CharField(_("Outcome of each step"), max_length=9, choices=Moment, default=Moment.SUBMITTED)
    show_diagnosis = models.CharField(_("What went wrong"), max_length=9, choices=Moment, default=Moment.SUBMITTED)
    release = models.CharField(_("Worked solution"), max_length=6, choices=Release, default=Release.MANUAL)
    solutions_released_at = models.DateTimeField(null=True, blank=True)
    practice = models.CharField(_("Practice with fresh numbers"), max_length=8, choices=Practice, default=Practice.OFF)

    created_at = models.DateTimeField(auto_now_add=True)

    objects = AssignmentQuerySet.as_manager()

    class Meta:
        ordering = [models.F("due_at").asc(nulls_last=True), "pk"]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("courses:assignment", args=[self.course_id, self.pk])

    @property
    def is_graded(self) -> bool:
        return self.practice != self.Practice.ONLY


class AssignmentItem(models.Model):
    """One exercise of an assignment. Each of its points counts `weight` times."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="items")
    version = models.ForeignKey(ExerciseVersion, models.PROTECT, related_name="+")
    # Keys of the parts that are asked; empty means all of them.
    parts = models.JSONField(default=list, blank=True)
    weight = models.DecimalField(_("Weight"), max_digits=6, decimal_places=3, default=Decimal(1))
    position = models.PositiveSmallIntegerField(default=0)

    class Meta:
        ordering = ["position", "pk"]

    def __str__(self) -> str:
        return str(self.version)

    def chosen_parts(self) -> list[Any]:
        return [part for part in self.version.load().parts if not self.parts or part.key in self.parts]

    @property
    def max_points(self) -> Decimal:
        """What the item adds to the assignment's maximum, with its weight."""
        return self.weight * sum(Decimal(str(part.points)) for part in self.chosen_parts())


class Extension(models.Model):
    """More time or more attempts for one student. It never leaves them worse off than the class."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="extensions")
    membership = models.ForeignKey(Membership, models.CASCADE, related_name="extensions")
    due_at = models.DateTimeField(null=True, blank=True)
    extra_attempts = models.PositiveSmallIntegerField(default=0)
    reason = models.CharField(max_length=300, blank=True)
    granted_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    granted_at = models.DateTimeField(auto_now=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["assignment", "membership"], name="one_extension")]

    def __str__(self) -> str:
        return f"{self.membership}: {self.assignment}"


class SolutionView(models.Model):
    """A student was shown their solution. No later change of dates lets them submit again."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="solution_views")
    membership = models.ForeignKey(Membership, models.CASCADE, related_name="solution_views")
    seen_at = models.DateTimeField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["assignment", "membership"], name="one_solution_view")]

    def __str__(self) -> str:
        return f"{self.membership}: {self.assignment}"
