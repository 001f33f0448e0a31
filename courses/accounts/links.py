"""One-time links: invitations, password resets, and access handed out on paper."""

import hashlib
from collections.abc import Sequence
from datetime import timedelta

from django.db import transaction
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _

from courses.accounts import codes, trust
from courses.errors import Refused
from courses.models import AccessLink, Membership, User

INVITATION_LIFE = timedelta(days=30)
RESET_LIFE = timedelta(hours=24)


def path(code: str) -> str:
    return reverse("courses:access", args=[codes.grouped(code)])


def issue(user: User, source: str, *, life: timedelta = INVITATION_LIFE, **details: object) -> str:
    """Store a link and return its code."""
    link, code = _draft(user, source, life, **details)
    link.save()
    return code


def issue_for_members(instructor: User, members: Sequence[Membership]) -> list[str]:
    drafts = [
        _draft(member.user, AccessLink.Source.INSTRUCTOR, INVITATION_LIFE, membership=member, issued_by=instructor)
        for member in members
    ]
    AccessLink.objects.bulk_create(link for link, _code in drafts)
    return [code for _link, code in drafts]


def find(code: str) -> AccessLink | None:
    """The link with this code, if it still stands."""
    link = (
        AccessLink.objects.select_related("user", "issued_by", "membership__course")
        .filter(code_hash=_hash(codes.normalise(code)), used_at=None, expires_at__gt=timezone.now())
        .first()
    )
    if link is None or not link.user.is_active or (link.membership and link.membership.removed_at):
        return None
    if link.source == AccessLink.Source.INSTRUCTOR:
        assert link.issued_by and link.membership
        return link if trust.taught_by(link.issued_by).contains(link.membership.course) else None
    if link.source == AccessLink.Source.ADMINISTRATOR and link.issued_by and not link.issued_by.is_administrator:
        return None
    return link if link.account_hash == _account_hash(link.user) else None


def sets_password(link: AccessLink) -> bool:
    """Decided when the link is opened, since the account may have come into use after it was issued."""
    if link.source != AccessLink.Source.INSTRUCTOR:
        return True
    assert link.issued_by
    return link.account_hash == _account_hash(link.user) and bool(trust.may_set_password(link.issued_by, [link.user]))


def redeem(code: str, *, password_hash: str) -> User:
    """Set a new password, which ends the account's other sessions."""
    with transaction.atomic():
        link = _spend(code)
        if not sets_password(link):
            raise Refused(_("This link is no longer valid."))
        user = link.user
        user.password = password_hash
        user.can_teach |= link.grants_teaching
        if link.source == AccessLink.Source.INSTRUCTOR:
            assert link.issued_by
            trust.vouch(link.issued_by, user)
        else:
            trust.verify(user)
        return user


def confirm(code: str, user: User) -> None:
    """The signed-in holder of an account shows a course's link for it. The password stays."""
    with transaction.atomic():
        if _spend(code).user != user:
            raise Refused(_("This link is no longer valid."))


def _spend(code: str) -> AccessLink:
    # With the account locked, two requests cannot both spend a link, nor act on a stale copy of the account.
    found = find(code)
    if found:
        User.objects.select_for_update().get(pk=found.user_id)
    link = find(code)
    if link is None:
        raise Refused(_("This link is no longer valid."))
    link.used_at = timezone.now()
    link.save(update_fields=["used_at"])
    if link.membership_id:
        Membership.objects.filter(pk=link.membership_id).update(locked=False)
    return link


def _draft(user: User, source: str, life: timedelta, **details: object) -> tuple[AccessLink, str]:
    code = codes.generate(codes.ACCESS_LENGTH)
    hashes = {"code_hash": _hash(code), "account_hash": _account_hash(user)}
    return AccessLink(user=user, source=source, expires_at=timezone.now() + life, **hashes, **details), code


def _account_hash(user: User) -> str:
    return _hash(f"{user.password}\n{user.email}")


def _hash(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()
