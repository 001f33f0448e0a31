"""Showing a sheet: the graded one, one for practice, or staff's trial."""

import logging

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_safe

from courses.access import STAFF, access_assignment
from courses.deadlines import Phase, may_practise
from courses.models import Assignment, AssignmentItem
from courses.windows import window_for
from exercises.worked import worked_solution
from grading.models import Sheet
from grading.services.access import access_own_sheet
from grading.services.permissions import Refused, permissions_for
from grading.services.sheets import fresh_sheet, graded_sheet, latest_sheet, open_sheet
from grading.services.submitting import hand_in
from grading.student.language import page_language
from grading.student.page_context import SheetPageContext
from grading.student.session_backup import recover
from grading.student.sheet import FormMessages, sheet_context
from grading.student.viewing import ViewingContext, access_viewing
from solver.errors import ExerciseError

logger = logging.getLogger(__name__)


@require_safe
def exercise(
    request: HttpRequest, course_id: int, assignment_id: int, item_id: int | None = None, solution: bool = False
) -> HttpResponse:
    viewing = access_viewing(request, course_id)
    item = _access_item(viewing, assignment_id, item_id)
    if viewing.subject.is_staff or not item.assignment.is_graded:
        return redirect(viewing.url("practice", assignment_id, item.pk))
    window = window_for(item.assignment, viewing.subject)
    if window.phase(viewing.at) is Phase.UPCOMING:
        return _turn_away(request, viewing, item, _("This assignment has not opened yet."))
    if solution and not window.shows_solution(viewing.at):
        raise PermissionDenied  # before any numbers are drawn
    respond = solution_page if solution else sheet_page
    try:
        if viewing.read_only and not graded_sheet(viewing.subject, item):
            # A look must not fix the student's version, nor keep staff from editing the assignment.
            with transaction.atomic():
                response = respond(request, viewing, open_sheet(viewing.subject, item))
                transaction.set_rollback(True)
            return response
        return respond(request, viewing, open_sheet(viewing.subject, item))
    except ExerciseError as error:
        return _cannot_draw(request, viewing, item, error)


@require_http_methods(["GET", "HEAD", "POST"])
def practice(request: HttpRequest, course_id: int, assignment_id: int, item_id: int) -> HttpResponse:
    """The latest sheet that does not count; a POST draws a new one."""
    viewing = access_viewing(request, course_id)
    item, member = _access_item(viewing, assignment_id, item_id), viewing.subject
    window = window_for(item.assignment, member)
    if member.is_student and not may_practise(item.assignment, window, viewing.at):
        return _turn_away(request, viewing, item, _("Practice is not open for this assignment."))
    purpose = Sheet.Purpose.TRIAL if member.is_staff else Sheet.Purpose.PRACTICE
    sheet = None if request.method == "POST" else latest_sheet(member, item, purpose)
    if not sheet and viewing.read_only:
        return _turn_away(request, viewing, item, _("This student has not practised this exercise yet."))
    guarded = member.is_student and item.assignment.is_graded and not window.shows_solution(viewing.at)
    try:
        sheet = sheet or fresh_sheet(member, item, unlike=open_sheet(member, item) if guarded else None)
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


def sheet_page(
    request: HttpRequest, viewing: ViewingContext, sheet: Sheet, form_messages: FormMessages | None = None
) -> HttpResponse:
    permissions = permissions_for(sheet, viewing.at)
    if permissions.phase is Phase.UPCOMING and viewing.subject.is_student and not form_messages:
        return _turn_away(request, viewing, sheet.item, _("This assignment has not opened yet."))
    if not viewing.read_only:
        form_messages = form_messages or recover(request, sheet, viewing.at)
        if permissions.phase is Phase.CLOSED:
            hand_in(sheet, viewing.at)  # The sweep would, a moment later.
    page = SheetPageContext(viewing, sheet, sheet.variant(), permissions)
    return render(request, "grading/sheet.html", sheet_context(page, form_messages or FormMessages()))


def solution_page(request: HttpRequest, viewing: ViewingContext, sheet: Sheet) -> HttpResponse:
    page = SheetPageContext(viewing, sheet, sheet.variant(), permissions_for(sheet, viewing.at))
    if not page.reveal_solution():
        raise PermissionDenied
    worked = worked_solution(page.variant, page_language(), page.show.decimal)
    return render(request, "grading/solution.html", page.context(worked=worked))


def _access_item(viewing: ViewingContext, assignment_id: int, item_id: int | None) -> AssignmentItem:
    assignments = Assignment.objects.visible_to(viewing.subject).filter(pk=assignment_id)
    items = AssignmentItem.objects.filter(assignment__in=assignments).select_related("assignment", "version")
    items = items if item_id is None else items.filter(pk=item_id)
    item = get_object_or_404(items.defer("version__source")[:1])
    item.assignment.course = viewing.viewer.course
    return item


def _turn_away(request: HttpRequest, viewing: ViewingContext, item: AssignmentItem, reason: str) -> HttpResponse:
    messages.warning(request, reason)
    return redirect(item.assignment if viewing.subject.is_staff else viewing.overview_url)


def _cannot_draw(
    request: HttpRequest, viewing: ViewingContext, item: AssignmentItem, error: ExerciseError
) -> HttpResponse:
    logger.error("No variant of %s could be drawn: %s", item.version, error)
    reason = _("No numbers could be drawn for this exercise. The fault is not yours; please tell your instructor.")
    return _turn_away(request, viewing, item, f"{reason} ({error})" if viewing.viewer.is_staff else reason)
