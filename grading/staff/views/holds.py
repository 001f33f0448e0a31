"""Held sheets: the list, and the evidence with the decision."""

from django.contrib import messages
from django.db.models import Exists, OuterRef
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_safe

from courses.access import STAFF, access_assignment
from courses.views.helpers import page_of, posted
from grading.access import access_graded
from grading.services.flags import open_flag
from grading.services.holds import decide, held_submissions, hold_of, waiting_submissions
from grading.services.permissions import Refused
from grading.staff.display import display_mark, presenter_of
from grading.staff.forms import HoldForm


@require_safe
def holds(request: HttpRequest, course_id: int, assignment_id: int) -> HttpResponse:
    viewer, assignment = access_assignment(request, course_id, assignment_id, STAFF)
    found = (
        held_submissions(assignment)
        .annotate(waits=Exists(waiting_submissions(assignment).filter(pk=OuterRef("pk"))))
        .select_related("sheet__membership__user", "hold_decision")
        .prefetch_related("sheet__version")
        .order_by("-waits", "pk")
    )
    context = {"course": viewer.course, "assignment": assignment, "page": page_of(request, found)}
    return render(request, "grading/staff/holds.html", context)


@require_http_methods(["GET", "HEAD", "POST"])
def hold(request: HttpRequest, course_id: int, submission_id: int) -> HttpResponse:
    viewer, submission = access_graded(request, course_id, submission_id, STAFF)
    grading, assignment = submission.current_grading(), submission.sheet.assignment
    if not (grading and (found := hold_of(submission, grading))):
        messages.info(request, _("This submission is no longer held."))
        return redirect("grading:holds", course_id, assignment.pk)
    form = HoldForm(posted(request))
    if form.is_valid():
        entered = form.cleaned_data
        try:
            release = entered["decision"] == "release"
            decide(submission, release=release, reason=entered["reason"], by=viewer.user, seen=entered["seen"])
        except Refused as refusal:
            form.add_error(None, str(refusal))
        else:
            messages.success(request, _("The points are released.") if release else _("The points are refused."))
            return redirect("grading:holds", course_id, assignment.pk)
    show, marks = presenter_of(submission.sheet, grading.version), found.marking.marks
    context = {
        "course": viewer.course,
        "assignment": assignment,
        "submission": submission,
        "hold": found,
        "form": form,
        "flag": open_flag(submission),
        "telling": [display_mark(show, marks[key], marks[key].typed) for key in found.marking.telling],
        "wrong": sum(marks[key].outcome != "correct" for key in found.marking.telling),
        "held": [display_mark(show, mark, mark.typed) for mark in marks.values() if mark.held is not None],
        "has_working": submission.uploads.exists(),
    }
    return render(request, "grading/staff/hold.html", context)
