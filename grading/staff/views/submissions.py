"""An assignment's submissions, and marking again those that failed."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from courses.access import STAFF, access_assignment, access_course
from courses.views.helpers import page_of
from grading.access import access_submission
from grading.services.jobs import retry_failed_gradings, retry_grading
from grading.staff.submission_table import FILTERS, SubmissionTable


@require_POST
def retry(request: HttpRequest, course_id: int, submission_id: int) -> HttpResponse:
    viewer = access_course(request, course_id, STAFF)
    found = access_submission(viewer, submission_id)
    retry_grading(found, viewer.user)
    return redirect(found)


@require_safe
def submissions(request: HttpRequest, course_id: int, assignment_id: int) -> HttpResponse:
    viewer, assignment = access_assignment(request, course_id, assignment_id, STAFF)
    table = SubmissionTable.load(assignment)
    lines = table.lines(
        search=request.GET.get("q", ""), group=request.GET.get("group", ""), status=request.GET.get("status", "")
    )
    context = {
        "course": viewer.course,
        "assignment": assignment,
        "table": table,
        "page": page_of(request, lines),
        "groups": viewer.course.groups.all(),
        "filters": FILTERS,
    }
    return render(request, "grading/staff/submissions.html", context)


@require_POST
def retry_all(request: HttpRequest, course_id: int, assignment_id: int) -> HttpResponse:
    viewer, assignment = access_assignment(request, course_id, assignment_id, STAFF)
    retry_failed_gradings(assignment, viewer.user)
    messages.info(request, _("Marking was started again."))
    return redirect("grading:submissions", course_id, assignment_id)
