"""How far an instructor's word about an account reaches.

An instructor can open any link that they hand out, so such a link must open nothing beyond their own courses.
It never sets the password of an account that is in use elsewhere. An account whose password it did set is not
`verified`, and its places in other instructors' courses stay `locked` until it shows their link too, or is verified.
"""

from collections.abc import Iterable

from django.db.models import Q, QuerySet

from courses.models import Course, Membership, Role, User


def taught_by(instructor: User) -> QuerySet[Course]:
    return Course.objects.filter(
        pk__in=Membership.objects.usable().filter(user=instructor, role=Role.INSTRUCTOR).values("course_id")
    )


def places_elsewhere(instructor: User, users: Iterable[User]) -> QuerySet[Membership]:
    return Membership.objects.filter(user__in=list(users)).exclude(course__in=taught_by(instructor))


def may_set_password(instructor: User, users: Iterable[User]) -> set[int]:
    """The ids of those users whose password a link from this instructor may set."""
    users = [user for user in users if user.is_active and not (user.can_teach or user.is_administrator)]
    used = [user for user in users if user.in_use]
    protected = Membership.objects.filter(user__in=used, locked=False).filter(
        ~Q(course__in=taught_by(instructor)) | Q(role=Role.INSTRUCTOR) | Q(user__socialaccount__isnull=False)
    )
    return {user.pk for user in users} - set(protected.values_list("user_id", flat=True))


def may_edit(instructor: User, user: User) -> bool:
    """Whoever changes an address can then reset the password by mail, so the account must be in no other course."""
    return bool(may_set_password(instructor, [user])) and not places_elsewhere(instructor, [user]).exists()


def starts_locked(user: User, *, role: str, known_to_instructor: bool) -> bool:
    """Whether a new place needs its link first, since the account may be held by someone else than it names."""
    return user.in_use and not user.verified and not (known_to_instructor and role == Role.STUDENT)


def verify(user: User) -> None:
    """The caller has proof of who holds the account, and has shut out any earlier holder."""
    user.verified = True
    user.save()
    user.memberships.update(locked=False)


def vouch(instructor: User, user: User) -> None:
    user.verified = False
    user.save()
    places_elsewhere(instructor, [user]).update(locked=True)
