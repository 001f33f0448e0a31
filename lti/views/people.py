"""An instructor settles who in the LMS is who here."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import ngettext

from courses.access import INSTRUCTORS, access_course
from courses.errors import Refused
from courses.views.helpers import page_of
from lti import enrolment
from lti.models import Context
from lti.views.course import access_context, posted_id

# A form may have a thousand fields.
AT_ONCE = 500


def people(request: HttpRequest, course_id: int, context_id: int) -> HttpResponse:
    viewer = access_course(request, course_id, INSTRUCTORS)
    context = access_context(viewer, context_id)
    if request.method == "POST":
        try:
            _act(request, context)
        except Refused as refusal:
            messages.error(request, str(refusal))
        return redirect("lti:people", course_id, context_id)
    present = context.participants.filter(left_at=None)
    details = {
        "course": viewer.course,
        "lms_course": context,
        "proposed": present.exclude(proposal=None).select_related("proposal__user")[:AT_ONCE],
        "page": page_of(request, present.filter(proposal=None).select_related("membership__user"), 100),
    }
    return render(request, "lti/course/people.html", details)


def _act(request: HttpRequest, context: Context) -> None:
    if "new" in request.POST:
        enrolment.add_as_new(get_object_or_404(context.participants, pk=posted_id(request, "new")))
    elif "separate" in request.POST:
        enrolment.separate(get_object_or_404(context.participants, pk=posted_id(request, "separate")))
    else:
        ticked = set(request.POST.getlist("pair"))
        proposed = context.participants.exclude(proposal=None)
        agreed = [each for each in proposed if f"{each.pk}:{each.proposal_id}" in ticked]
        count = sum(enrolment.confirm(each, each.proposal_id or 0) for each in agreed)
        done = ngettext("%(count)s person is matched.", "%(count)s people are matched.", count)
        messages.success(request, done % {"count": count})
