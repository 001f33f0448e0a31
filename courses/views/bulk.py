"""What an instructor does to the people they selected."""

import csv
from collections.abc import Callable
from dataclasses import dataclass

from django.conf import settings
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from courses import members
from courses.access import INSTRUCTORS, access_course
from courses.accounts import codes, links, mail, trust
from courses.errors import Refused
from courses.forms.people import GroupChoiceForm, PeopleFilter
from courses.models import Membership
from courses.models.course import MembershipQuerySet


@require_POST
@never_cache
def act(request: HttpRequest, course_id: int) -> HttpResponse:
    """The list's filter comes in the address; the ticked rows, or `everyone`, in the body."""
    viewer = access_course(request, course_id, INSTRUCTORS)
    if "everyone" in request.POST:
        selected = PeopleFilter(request.GET, course=viewer.course).members()
    else:
        ids = [text for text in request.POST.getlist("member") if text.isdecimal() and len(text) < 18]
        selected = viewer.course.memberships.filter(pk__in=ids)
    action = _ACTIONS.get(request.POST.get("action", ""))
    try:
        if action is None or not selected.exists():
            raise Refused(_("Select at least one person first."))
        if response := action(request, viewer, selected):
            return response
    except Refused as refusal:
        messages.error(request, str(refusal))
    return redirect(reverse("courses:people", args=[course_id], query=request.GET))


def _move(request: HttpRequest, viewer: Membership, selected: MembershipQuerySet) -> None:
    form = GroupChoiceForm(request.POST, course=viewer.course)
    if not form.is_valid():
        raise Refused(_("This group no longer exists."))
    count = selected.update(group=form.cleaned_data.get("group"))
    messages.success(request, ngettext("%(count)s person moved.", "%(count)s people moved.", count) % {"count": count})


def _remove(request: HttpRequest, viewer: Membership, selected: MembershipQuerySet) -> None:
    if selected.contains(viewer):
        raise Refused(_("You cannot remove yourself. Another instructor can."))
    count = members.remove(viewer.course, selected)
    text = ngettext(
        "%(count)s person removed. Their work is kept.", "%(count)s people removed. Their work is kept.", count
    )
    messages.success(request, text % {"count": count})


def _restore(request: HttpRequest, viewer: Membership, selected: MembershipQuerySet) -> None:
    count = members.restore(selected)
    text = ngettext("%(count)s person is back in the course.", "%(count)s people are back in the course.", count)
    messages.success(request, text % {"count": count})


def _invite(request: HttpRequest, viewer: Membership, selected: MembershipQuerySet) -> None:
    if not settings.MAIL_ENABLED:
        raise Refused(_("This site has no mail server. Hand out access links instead."))
    people = list(selected.current().select_related("user"))
    count = mail.queue_invitations(viewer.user, people, mail.site_url(request))
    if count:
        text = ngettext("%(count)s invitation is on its way.", "%(count)s invitations are on their way.", count)
        messages.success(request, text % {"count": count})
    if rest := len(people) - count:
        text = ngettext(
            "%(count)s person has no address and needs an access link.",
            "%(count)s people have no address and need an access link.",
            rest,
        )
        messages.warning(request, text % {"count": rest})


@dataclass(frozen=True)
class Slip:
    member: Membership
    code: str
    url: str


def _issue(
    request: HttpRequest, viewer: Membership, selected: MembershipQuerySet
) -> tuple[list[Slip], list[Membership]]:
    """Slips for those whom a link helps, and the others."""
    people = list(selected.current().by_name())
    allowed = trust.may_set_password(viewer.user, [member.user for member in people])
    helped = [member for member in people if member.locked or member.user_id in allowed]
    site = mail.site_url(request)
    slips = [
        Slip(member, codes.grouped(code), site + links.path(code))
        for member, code in zip(helped, links.issue_for_members(viewer.user, helped), strict=True)
    ]
    return slips, [member for member in people if not member.locked and member.user_id not in allowed]


def _slips(request: HttpRequest, viewer: Membership, selected: MembershipQuerySet) -> HttpResponse:
    slips, others = _issue(request, viewer, selected)
    context = {
        "course": viewer.course,
        "slips": slips,
        "others": others,
        "code_url": mail.site_url(request) + reverse("courses:enter_code"),
        "expires": timezone.now() + links.INVITATION_LIFE,
    }
    return render(request, "courses/people/slips.html", context)


def _spreadsheet(request: HttpRequest, viewer: Membership, selected: MembershipQuerySet) -> HttpResponse:
    slips, others = _issue(request, viewer, selected)
    response = HttpResponse("\ufeff", content_type="text/csv; charset=utf-8")
    response["Content-Disposition"] = 'attachment; filename="access-links.csv"'
    writer = csv.writer(response)
    writer.writerow([_("Last name"), _("First name"), _("Matriculation number"), _("Login"), _("Link")])
    for member, url in [*((slip.member, slip.url) for slip in slips), *((member, "") for member in others)]:
        user = member.user
        cells = [user.last_name, user.first_name, user.matriculation, user.login, url]
        # A spreadsheet would run a name that begins like a formula.
        writer.writerow([f"'{cell}" if cell.lstrip().startswith(("=", "+", "-", "@")) else cell for cell in cells])
    return response


_ACTIONS: dict[str, Callable[[HttpRequest, Membership, MembershipQuerySet], HttpResponse | None]] = {
    "move": _move,
    "remove": _remove,
    "restore": _restore,
    "invite": _invite,
    "slips": _slips,
    "spreadsheet": _spreadsheet,
}
