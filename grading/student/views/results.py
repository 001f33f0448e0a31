"""Submissions: one step by step, and all those of an assignment."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe
from django_htmx.http import push_url, retarget

from courses.access import STAFF, access_assignment
from courses.templatetags.ui import when
from courses.views.helpers import page_of
from grading.models import Grading, Submission
from grading.services.access import access_submission, submission_within_reach
from grading.services.jobs import OPEN, failed_gradings, retry_grading
from grading.services.permissions import permissions_for
from grading.staff.submission_table import FILTERS, SubmissionTable
from grading.student.breakdown import breakdown_context
from grading.student.fragment_cache import render_cached
from grading.student.language import page_language
from grading.student.page_context import SheetPageContext
from grading.student.viewing import access_viewing
from solver.errors import ExerciseError


@require_safe
def submission(request: HttpRequest, course_id: int, submission_id: int) -> HttpResponse:
    viewing = access_viewing(request, course_id)
    found = submission_within_reach(viewing.subject, submission_id)
    gradings = list(found.gradings.order_by("pk"))
    current = next((grading for grading in gradings if grading.is_current), None)
    waiting = not current and any(grading.state in OPEN for grading in gradings)
    sheet = found.sheet
    permissions = permissions_for(sheet, viewing.at)
    if waiting and permissions.disclosure.score and request.headers.get("HX-Trigger") == "waiting":
        return HttpResponse(status=204)
    failure = gradings[-1] if gradings[-1].state == Grading.State.FAILED and viewing.subject.is_staff else None
    version = current.version if current and current.version_id != sheet.version_id else None
    try:
        page = SheetPageContext(viewing, sheet, sheet.variant(version), permissions)
    except ExerciseError:
        receipt = {"course": viewing.viewer.course, "submission": found, "grading": current, "failure": failure}
        return render(request, "grading/receipt.html", receipt)
    context = {**breakdown_context(page, found, current), "waiting": waiting, "failure": failure}
    return render(request, "grading/result.html", context)


def waiting_page(submission: Submission) -> HttpResponse:
    """The receipt, for the sheet's script to show until a worker is done. It spares a request for the whole page."""
    address, sheet = submission.get_absolute_url(), submission.sheet
    page = render_cached(
        "grading/waiting.html",
        {},
        title=sheet.exercise().title.get(page_language()),
        address=address,
        sheet_url=sheet.get_absolute_url(),
        receipt=submission.receipt,
        submitted_at=when(submission.submitted_at),
    )
    return push_url(retarget(HttpResponse(page), "#main"), address)


@require_POST
def retry(request: HttpRequest, course_id: int, submission_id: int) -> HttpResponse:
    viewer, found = access_submission(request, course_id, submission_id, STAFF)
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
    return render(request, "grading/submissions.html", context)


@require_POST
def retry_all(request: HttpRequest, course_id: int, assignment_id: int) -> HttpResponse:
    viewer, assignment = access_assignment(request, course_id, assignment_id, STAFF)
    failed = Submission.objects.for_grades().filter(sheet__item__assignment=assignment, gradings__in=failed_gradings())
    for each in failed.with_context():
        retry_grading(each, viewer.user)
    messages.info(request, _("Marking was started again."))
    return redirect("grading:submissions", course_id, assignment_id)
