"""The first administrator, and the instructors whom administrators invite."""

from datetime import timedelta

from django.core import signing
from django.db import transaction
from django.urls import reverse
from django.utils.translation import gettext as _

from courses.accounts import links, names
from courses.errors import Refused
from courses.models import AccessLink, User

_SALT = "first-administrator"
SETUP_LIFE = timedelta(days=7)


def setup_path() -> str | None:
    """The link that creates the administrator, for as long as there is none."""
    return None if _exists() else reverse("courses:setup", args=[signing.dumps("", salt=_SALT).replace(":", ".")])


def accepts_setup(token: str) -> bool:
    try:
        signing.loads(token.replace(".", ":"), salt=_SALT, max_age=SETUP_LIFE)
    except signing.BadSignature:
        return False
    return not _exists()


def create_first(user: User) -> User:
    with transaction.atomic():
        if _exists():
            raise Refused(_("This link is no longer valid."))
        user.is_administrator = user.can_teach = user.verified = True
        names.save_new(user)
    return user


def invite_instructor(administrator: User, *, email: str, first_name: str, last_name: str) -> tuple[User, str | None]:
    """Let a person create courses. Returns them and their link's code, which a verified account does not need."""
    with transaction.atomic():
        user = User.objects.filter(email=email).first()
        if user is None:
            user = names.save_new(User(email=email, first_name=first_name, last_name=last_name))
        if not user.is_active:
            raise Refused(_("This account is blocked."))
        # An unverified account may be held by somebody else, so there the right comes with the link.
        if user.verified or not user.in_use:
            user.can_teach = True
            user.save(update_fields=["can_teach"])
        if user.verified and user.in_use:
            return user, None
        return user, links.issue(user, AccessLink.Source.ADMINISTRATOR, issued_by=administrator, grants_teaching=True)


def _exists() -> bool:
    return User.objects.filter(is_administrator=True).exists()
