"""A submission's result, step by step."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe
from django_htmx.http import push_url, retarget

from courses.templatetags.ui import when
from grading.access import access_submission
from grading.models import Submission
from grading.services.permissions import permissions_for
from grading.services.results import grading_status, marked_version, record_solution_view, visible_result
from grading.student.breakdown import breakdown_context
from grading.student.fragment_cache import render_cached
from grading.student.language import page_language
from grading.student.page_context import SheetPageContext
from grading.student.viewing import access_viewing
from solver.errors import ExerciseError


@require_safe
def submission(request: HttpRequest, course_id: int, submission_id: int) -> HttpResponse:
    viewing = access_viewing(request, course_id)
    found = access_submission(viewing.subject, submission_id)
    sheet, status = found.sheet, grading_status(found, viewing.subject)
    permissions = permissions_for(sheet, viewing.at)
    if status.waiting and permissions.disclosure.score and request.headers.get("HX-Trigger") == "waiting":
        return HttpResponse(status=204)
    context = {"grading": status.current, "waiting": status.waiting, "failure": status.failure}
    try:
        page = SheetPageContext(viewing, sheet, sheet.variant(marked_version(sheet, status.current)), permissions)
    except ExerciseError:
        return render(
            request, "grading/receipt.html", {**context, "course": viewing.viewer.course, "submission": found}
        )
    result = visible_result(found, status.current, permissions, inspecting=page.inspecting)
    if result.shows_solution:
        record_solution_view(viewing.viewer, sheet, at=viewing.at)  # After this, the student cannot submit again.
    return page.render(
        request, "grading/result.html", {**breakdown_context(page, found, status.current, result), **context}
    )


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
