"""Students who enrol themselves with a course's code."""

from datetime import timedelta

from django.core import signing
from django.db import transaction
from django.urls import reverse
from django.utils.translation import gettext as _

from courses.accounts import codes, names, trust
from courses.errors import Refused
from courses.models import Course, Group, Membership, User

TOKEN_LIFE = timedelta(hours=24)


def open_joining(course: Course) -> None:
    """Give the course a new code; an earlier one stops working."""
    course.join_code = codes.generate(codes.JOIN_LENGTH)
    course.save(update_fields=["join_code"])


def close_joining(course: Course) -> None:
    course.join_code = ""
    course.save(update_fields=["join_code"])


def path(course: Course) -> str:
    return reverse("courses:join", args=[codes.grouped(course.join_code)])


def course_with(code: str) -> Course | None:
    return Course.objects.exclude(join_code="").filter(join_code=codes.normalise(code)).first()


def email_token(course: Course, email: str) -> str:
    return signing.dumps(email, salt=f"join:{course.join_code}")


def proven_email(course: Course, token: str) -> str | None:
    try:
        return str(signing.loads(token, salt=f"join:{course.join_code}", max_age=TOKEN_LIFE))
    except signing.BadSignature:
        return None


def join(course: Course, user: User, group: Group | None) -> Membership:
    member, _created = Membership.objects.get_or_create(course=course, user=user, defaults={"group": group})
    if member.removed_at:
        raise Refused(_("You were removed from this course. Only an instructor can take you back in."))
    if member.locked:
        # The whole class knows the code, so it proves nothing about who holds the account.
        raise Refused(_("You are already on this course's list. Open the personal link from your instructor."))
    return member


def register(course: Course, fields: dict[str, str], group: Group | None, *, email_proven: bool) -> User:
    """Create an account and enrol it. With proof of the address, an account that a roster made is taken up."""
    with transaction.atomic():
        user = User.objects.select_for_update().filter(email=fields["email"]).first()
        if user is None:
            user = names.save_new(User(**fields))
        elif email_proven and user.is_active and not (user.verified and user.in_use):
            user.password = fields["password"]
            user.matriculation = user.matriculation or fields["matriculation"]
        else:
            raise Refused(_("There is already an account with this address. Sign in, or ask for your personal link."))
        if email_proven:
            trust.verify(user)
        join(course, user, group)
    return user
