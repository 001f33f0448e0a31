"""The step of a launch that settles whose account it is."""

from django.contrib import auth
from django.contrib.auth.views import redirect_to_login
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.cache import never_cache

from courses import members
from courses.access import signed_in
from courses.errors import Refused
from courses.models import Role, User
from lti import accounts, enrolment
from lti.forms import CodeForm
from lti.models import Participant
from lti.views.arrival import Arrival

# In the session: the login for which its holder was sent to sign in.
CONNECTING = "lti_connecting"


def identify(arrival: Arrival, participant: Participant | None) -> User | HttpResponse:
    """The account, or the response that comes first."""
    request, platform, person = arrival.request, arrival.platform, arrival.message.person
    present = request.user if isinstance(request.user, User) and not arrival.message.is_picking else None
    with transaction.atomic():
        if participant:
            # Two tabs, or a launch and the roster, must not each make an account.
            members.lock_course(participant.context.course)
            participant.refresh_from_db(fields=["membership"])
        found = enrolment.recognise(platform, person, participant)
        if found.user:
            return found.user
        plainly_new = person.role == Role.STUDENT and not found.familiar
        if plainly_new or (arrival.posted("new_account") and not found.listed):
            return _settle(arrival, participant, enrolment.own_or_new_account(platform, person))

    offered = present if present and _may_connect(arrival, participant, present) else None
    if offered and (data := arrival.posted("connect")) and data.get("account") == str(offered.pk):
        request.session.pop(CONNECTING, None)
        return _settle(arrival, participant, offered)
    if arrival.posted("sign_in") and not arrival.message.is_picking:
        auth.logout(request)
        request.session[CONNECTING] = [platform.pk, person.subject]
        return redirect_to_login(request.path)
    form = CodeForm(arrival.posted("code"))
    if form.is_valid():
        try:
            return _settle(arrival, participant, accounts.redeem_code(form.cleaned_data["code"]))
        except Refused as refusal:
            form.add_error("code", str(refusal))
    awaits_instructor = participant is not None and participant.proposal_id is not None
    return arrival.page("identify", found=found, offered=offered, form=form, awaits_instructor=awaits_instructor)


def _may_connect(arrival: Arrival, participant: Participant | None, user: User) -> bool:
    """A session that somebody left open is not enough: it was opened for this, or its account fits the login."""
    person = arrival.message.person
    return (
        arrival.request.session.get(CONNECTING) == [arrival.platform.pk, person.subject]
        or (bool(person.email) and person.email == user.email)
        or any(identity.user == user for identity in accounts.identities(arrival.platform, person.subject))
        or bool(participant and participant.membership and participant.membership.user == user)
    )


@transaction.atomic
def _settle(arrival: Arrival, participant: Participant | None, user: User) -> User:
    if participant:
        enrolment.enrol(participant, user)
    accounts.connect(arrival.platform, arrival.message.person.subject, user)
    return user


@never_cache
def code(request: HttpRequest) -> HttpResponse:
    user = signed_in(request)
    return render(request, "lti/code.html", {"code": accounts.issue_code(user) if request.method == "POST" else ""})
