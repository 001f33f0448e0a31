"""The mails that the site sends."""

import logging
from collections.abc import Sequence

from django.conf import settings
from django.core.mail import EmailMessage
from django.http import HttpRequest
from django.template.loader import render_to_string
from django.utils import translation

from courses.accounts import links
from courses.models import AccessLink, Invitation, Membership, User

logger = logging.getLogger(__name__)


def site_url(request: HttpRequest) -> str:
    return settings.PUBLIC_URL or f"{request.scheme}://{request.get_host()}"


def send(template: str, to: str, **context: object) -> bool:
    """Send a template whose first line is the subject. Returns whether the mail server took it."""
    subject, _, body = render_to_string(f"courses/mail/{template}.txt", context).strip().partition("\n")
    try:
        EmailMessage(" ".join(subject.split()), f"{body.strip()}\n", to=[to]).send()
    except (OSError, ValueError):  # every SMTP error is an OSError; a malformed address is a ValueError
        logger.exception("The mail %r could not be sent", template)
        return False
    return True


def send_reset(user: User, site: str) -> bool:
    code = links.issue(user, AccessLink.Source.MAIL, life=links.RESET_LIFE)
    return send("reset", user.email, user=user, url=site + links.path(code))


def queue_invitations(instructor: User, members: Sequence[Membership], site: str) -> int:
    """Queue a mail for each member who has an address. A year group's mails take too long for one request."""
    details = {"invited_by": instructor, "language": translation.get_language(), "site": site}
    queued = Invitation.objects.bulk_create(
        [Invitation(membership=member, **details) for member in members if member.user.email],
        update_conflicts=True,
        unique_fields=["membership"],
        update_fields=[*details, "state"],
    )
    return len(queued)


def send_invitations() -> None:
    waiting = Invitation.objects.filter(state=Invitation.State.WAITING)
    for pk in list(waiting.values_list("pk", flat=True)):
        # Claimed as failed: a parallel run skips it, and a crash leaves it for the instructor to see and send again.
        if waiting.filter(pk=pk).update(state=Invitation.State.FAILED) and _send_invitation(pk):
            Invitation.objects.filter(pk=pk).update(state=Invitation.State.SENT)


def _send_invitation(pk: int) -> bool:
    invitation = Invitation.objects.select_related("membership__user", "membership__course", "invited_by").get(pk=pk)
    member, user = invitation.membership, invitation.membership.user
    if member.removed_at or not user.email:
        return False
    needs_link = member.locked or not user.in_use
    path = (
        links.path(links.issue(user, AccessLink.Source.MAIL, membership=member))
        if needs_link
        else member.course.get_absolute_url()
    )
    with translation.override(invitation.language):
        context = {"user": user, "course": member.course, "sender": invitation.invited_by, "needs_link": needs_link}
        return send("invitation", user.email, url=invitation.site + path, **context)
