"""Choosing or creating assignments from inside the LMS."""

from collections.abc import Sequence
from dataclasses import dataclass

from csp.decorators import csp_update
from django.db import transaction
from django.http import HttpResponse
from django.utils import timezone
from django.utils.translation import gettext as _

from courses.assignments import save_assignment
from courses.errors import Refused
from courses.forms.items import ItemForms
from courses.models import Assignment, Course, Membership
from lti.forms import ShortAssignmentForm
from lti.protocol import deep_linking, handshake, web
from lti.views.arrival import Arrival
from lti.views.outside import addresses


@dataclass(frozen=True)
class Creation:
    form: ShortAssignmentForm
    items: ItemForms
    assignment: Assignment | None


def pick(arrival: Arrival, member: Membership) -> HttpResponse:
    message = arrival.message
    if not member.is_instructor:
        raise Refused(_("Only the course's instructors can choose assignments."))
    if not deep_linking.takes_links(message):
        raise Refused(_("The LMS takes no link to an assignment at this place."))
    assignments, several = list(member.course.assignments.all()), deep_linking.takes_several(message)
    wanted = data.getlist("assignment") if (data := arrival.posted("choose")) else []
    chosen = [assignment for assignment in assignments if str(assignment.pk) in wanted]
    if arrival.posted("cancel") or len(chosen) == 1 or (chosen and several):
        handshake.finish(arrival.launch)
        return _answer(arrival, chosen)
    created = create_assignment(arrival, member.course)
    if created.assignment:
        return _answer(arrival, [created.assignment])
    return arrival.page(
        "pick", course=member.course, assignments=assignments, created=created, several=several, unchosen=bool(data)
    )


def create_assignment(arrival: Arrival, course: Course) -> Creation:
    """The forms for a new assignment, and the assignment if they were sent and are in order."""
    timezone.activate(course.zone)
    data, assignment = arrival.posted("create"), Assignment(course=course, published=True)
    items = ItemForms.load(data, assignment)
    form = ShortAssignmentForm(data, instance=assignment, initial={"title": arrival.message.link_title})
    if not (data and all([form.is_valid(), items.is_valid()])):
        return Creation(form, items, None)
    with transaction.atomic():
        if arrival.message.is_picking:
            handshake.finish(arrival.launch)  # a form that is sent twice creates one assignment
        save_assignment(assignment, items.choices())
    return Creation(form, items, assignment)


def _answer(arrival: Arrival, assignments: Sequence[Assignment]) -> HttpResponse:
    token = deep_linking.answer(arrival.platform, arrival.message, assignments, addresses(arrival.request).launch)
    response = arrival.page("answer", token=token)
    # Browsers hold the form's redirects to the policy too.
    targets = {"form-action": [web.origin(arrival.message.return_url), "https:"]}
    csp_update(targets)(lambda _request: response)(arrival.request)
    return response
