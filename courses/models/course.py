from zoneinfo import ZoneInfo

from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from courses.models.user import User


class Role(models.TextChoices):
    STUDENT = "student", pgettext_lazy("role", "Student")
    TUTOR = "tutor", pgettext_lazy("role", "Tutor")
    INSTRUCTOR = "instructor", pgettext_lazy("role", "Instructor")


class Course(models.Model):
    class DecimalMark(models.TextChoices):
        POINT = "point", _("Point (1.5)")
        COMMA = "comma", _("Comma (1,5)")

    title = models.CharField(_("Title"), max_length=200)
    term = models.CharField(_("Semester"), max_length=100, blank=True)
    time_zone = models.CharField(_("Time zone"), max_length=64, default="Europe/Zurich")
    decimal_mark = models.CharField(_("Decimal mark"), max_length=5, choices=DecimalMark, default=DecimalMark.POINT)
    # Empty while nobody can join by themselves.
    join_code = models.CharField(max_length=16, blank=True)
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["join_code"], condition=~models.Q(join_code=""), name="one_join_code")
        ]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("courses:course", args=[self.pk])

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)


class Group(models.Model):
    """A tutorial group."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="groups")
    name = models.CharField(_("Name"), max_length=100)

    class Meta:
        ordering = ["name"]
        constraints = [models.UniqueConstraint(fields=["course", "name"], name="one_group_name")]

    def __str__(self) -> str:
        return self.name


class MembershipQuerySet(models.QuerySet["Membership"]):
    def current(self) -> "MembershipQuerySet":
        return self.filter(removed_at=None)

    def usable(self) -> "MembershipQuerySet":
        """Those that let their user into the course."""
        return self.current().filter(locked=False)

    def students(self) -> "MembershipQuerySet":
        return self.current().filter(role=Role.STUDENT)

    def by_name(self) -> "MembershipQuerySet":
        return self.select_related("user", "group").order_by("user__last_name", "user__first_name", "pk")

    def search(self, text: str) -> "MembershipQuerySet":
        """Those whose name, address, login name or matriculation number holds every word of the text."""
        return self.filter(matching(text, prefix="user__"))


def matching(text: str, *, prefix: str = "") -> models.Q:
    """A condition on users: every word of the text occurs in one of their identifying fields."""
    condition = models.Q()
    for word in text.replace(",", " ").replace("\0", "").split()[:8]:
        anywhere = models.Q()
        # SQLite ignores case for ASCII only, so "özil" would miss "Özil".
        for spelling in {word, word.lower(), word.capitalize(), word.upper()}:
            for field in ("first_name", "last_name", "email", "username", "matriculation"):
                anywhere |= models.Q(**{f"{prefix}{field}__icontains": spelling[:254]})
        condition &= anywhere
    return condition


class Membership(models.Model):
    """A person's place in a course. Their work hangs on it, so it is marked as removed and never deleted."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="memberships")
    user = models.ForeignKey(User, models.PROTECT, related_name="memberships")
    role = models.CharField(_("Role"), max_length=10, choices=Role, default=Role.STUDENT)
    group = models.ForeignKey(Group, models.SET_NULL, null=True, blank=True, related_name="memberships")
    # The account is held by someone whom this course's staff have not vouched for; see courses.accounts.trust.
    locked = models.BooleanField(default=False)
    joined_at = models.DateTimeField(auto_now_add=True)
    removed_at = models.DateTimeField(null=True, blank=True)

    objects = MembershipQuerySet.as_manager()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["course", "user"], name="one_membership")]

    def __str__(self) -> str:
        return self.user.name

    @property
    def is_student(self) -> bool:
        return self.role == Role.STUDENT

    @property
    def is_staff(self) -> bool:
        return self.role in (Role.TUTOR, Role.INSTRUCTOR)

    @property
    def is_instructor(self) -> bool:
        return self.role == Role.INSTRUCTOR
