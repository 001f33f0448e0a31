"""Showing a sheet: the graded one, one for practice, or staff's trial."""

import logging

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_safe

from courses.access import STAFF, access_assignment
from courses.models import AssignmentItem
from grading.access import access_own_sheet, access_visible_item
from grading.models import Sheet
from grading.services.opening import gets_graded_sheet, open_graded_sheet, open_practice_sheet, preview_graded_sheet
from grading.services.own_solution import Solution, counted_attempt, own_solution
from grading.services.permissions import Refused, SheetPermissions, permissions_for
from grading.services.results import record_solution_view
from grading.services.submitting import hand_in_on_opening
from grading.student.page_context import SheetPageContext
from grading.student.part_links import PartLink, part_numbers
from grading.student.session_backup import recover
from grading.student.sheet import FormMessages, sheet_context
from grading.student.viewing import ViewingContext, access_viewing
from grading.wording import in_words
from solver.errors import ExerciseError

logger = logging.getLogger(__name__)


@require_safe
def exercise(
    request: HttpRequest, course_id: int, assignment_id: int, item_id: int | None = None, solution: bool = False
) -> HttpResponse:
    viewing = access_viewing(request, course_id)
    student, item = viewing.subject, access_visible_item(viewing.subject, assignment_id, item_id)
    if not gets_graded_sheet(student, item):
        return redirect(viewing.url("practice", assignment_id, item.pk))
    respond = solution_page if solution else sheet_page
    try:
        if viewing.read_only:
            with preview_graded_sheet(student, item, at=viewing.at, for_solution=solution) as sheet:
                return respond(request, viewing, sheet)
        return respond(request, viewing, open_graded_sheet(student, item, at=viewing.at, for_solution=solution))
    except Refused as refusal:
        return _turn_away(request, viewing, item, str(refusal))
    except ExerciseError as error:
        return _cannot_draw(request, viewing, item, error)


@require_http_methods(["GET", "HEAD", "POST"])
def practice(request: HttpRequest, course_id: int, assignment_id: int, item_id: int) -> HttpResponse:
    """The latest sheet that does not count; a POST draws a new one."""
    viewing = access_viewing(request, course_id)
    item, new = access_visible_item(viewing.subject, assignment_id, item_id), request.method == "POST"
    try:
        sheet = open_practice_sheet(viewing.subject, item, at=viewing.at, new=new, read_only=viewing.read_only)
    except Refused as refusal:
        return _turn_away(request, viewing, item, str(refusal))
    except ExerciseError as error:
        return _cannot_draw(request, viewing, item, error)
    return redirect(sheet.get_absolute_url() + viewing.query)


@require_safe
def preview(request: HttpRequest, course_id: int, assignment_id: int) -> HttpResponse:
    access_assignment(request, course_id, assignment_id, STAFF)
    return redirect("grading:sheet", course_id, assignment_id)


@require_safe
def work(request: HttpRequest, course_id: int, sheet_id: int, solution: bool = False) -> HttpResponse:
    viewing = access_viewing(request, course_id)
    sheet = access_own_sheet(viewing.subject, sheet_id)
    return (solution_page if solution else sheet_page)(request, viewing, sheet)


def sheet_page(request: HttpRequest, viewing: ViewingContext, sheet: Sheet) -> HttpResponse:
    permissions = permissions_for(sheet, viewing.at)
    try:
        permissions.check_can_see_sheet()
    except Refused as refusal:
        return _turn_away(request, viewing, sheet.item, str(refusal))
    recovered = None if viewing.read_only else recover(request, sheet, viewing.at)
    return render_sheet(request, viewing, sheet, permissions, recovered or FormMessages())


def render_sheet(
    request: HttpRequest,
    viewing: ViewingContext,
    sheet: Sheet,
    permissions: SheetPermissions,
    form_messages: FormMessages,
) -> HttpResponse:
    """Also the answer to a form that was not submitted, which is always shown so that nothing typed is lost."""
    if not viewing.read_only:
        hand_in_on_opening(sheet, permissions)
    page = SheetPageContext(viewing, sheet, sheet.variant(), permissions)
    context = sheet_context(page, form_messages)
    return page.render(
        request, "grading/sheet.html", {**context, "part_links": [part.link for part in context["parts"]]}
    )


def solution_page(request: HttpRequest, viewing: ViewingContext, sheet: Sheet) -> HttpResponse:
    page = SheetPageContext(viewing, sheet, sheet.variant(), permissions_for(sheet, viewing.at))
    if not page.permissions.can_see_solution:
        raise PermissionDenied
    record_solution_view(viewing.viewer, sheet, at=viewing.at)  # After this, the student cannot submit again.
    attempt = counted_attempt(sheet)
    grading = attempt.current_grading() if attempt else None
    # A marking by another version of the exercise says nothing of what this one admits.
    is_current = grading and grading.version_id == sheet.version_id
    solution = own_solution(page.variant, grading.marking) if grading and is_current else Solution(page.variant)
    worked, numbers = page.worked(solution), part_numbers(page.variant.exercise)
    links = [PartLink(numbers.get(part.key, 0), part.title.html) for part in worked]
    context = page.context(
        worked=list(zip(links, worked, strict=True)), part_links=links, solution=solution, followed=attempt
    )
    return page.render(request, "grading/solution.html", context)


def _turn_away(request: HttpRequest, viewing: ViewingContext, item: AssignmentItem, reason: str) -> HttpResponse:
    messages.warning(request, reason)
    return redirect(item.assignment if viewing.subject.is_staff else viewing.overview_url)


def _cannot_draw(
    request: HttpRequest, viewing: ViewingContext, item: AssignmentItem, error: ExerciseError
) -> HttpResponse:
    logger.error("No variant of %s could be drawn: %s", item.version, error)
    reason = _("No numbers could be drawn for this exercise. The fault is not yours; please tell your instructor.")
    return _turn_away(
        request, viewing, item, f"{reason} ({in_words(error.message)})" if viewing.viewer.is_staff else reason
    )
