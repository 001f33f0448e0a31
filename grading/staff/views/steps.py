"""One step of one submission: overriding it, and answering a student's request about it."""

from typing import Any

from django import forms
from django.contrib import messages
from django.db.models import F
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from courses.access import STAFF, access_assignment
from courses.views.helpers import page_of
from grading.access import access_graded
from grading.models import ReviewRequest, Submission
from grading.services import decisions, reviews
from grading.staff.access import access_step
from grading.staff.forms import AnswerForm, OverrideForm, WithdrawForm
from grading.student.labels import label_of
from grading.student.step_forms import apply_form, redirect_to_step, render_step_form


def _show_again(request: HttpRequest, submission: Submission, key: str, form: forms.Form, title: str) -> HttpResponse:
    """The page shows the step's present override, so the form gets the token that lets it replace that one."""
    current = None
    if step := decisions.marked_step(submission, key):
        current = submission.overrides.filter(step_key=key).select_related("author").first()
        form.data = {**request.POST.dict(), "seen": decisions.edit_token(step, current)}
    return render_step_form(request, submission, key, form, title, override=current)


@require_POST
def override(request: HttpRequest, course_id: int, submission_id: int, key: str) -> HttpResponse:
    viewer, submission = access_graded(request, course_id, submission_id, STAFF)
    step, form = access_step(submission, key), OverrideForm(request.POST)
    if apply_form(form, lambda data: decisions.override(submission, step.key, by=viewer.user, **data)):
        return redirect_to_step(submission, key)
    return _show_again(request, submission, key, form, _("Set the points"))


@require_POST
def withdraw(request: HttpRequest, course_id: int, submission_id: int, key: str) -> HttpResponse:
    viewer, submission = access_graded(request, course_id, submission_id, STAFF)
    step, form = access_step(submission, key), WithdrawForm(request.POST)
    if apply_form(form, lambda data: decisions.withdraw_override(submission, step.key, by=viewer.user, **data)):
        return redirect_to_step(submission, key)
    return _show_again(request, submission, key, form, _("Withdraw the override"))


@require_POST
def answer(request: HttpRequest, course_id: int, submission_id: int, request_id: int) -> HttpResponse:
    viewer, submission = access_graded(request, course_id, submission_id, STAFF)
    asked, form = get_object_or_404(submission.review_requests, pk=request_id), AnswerForm(request.POST)

    def send(data: dict[str, Any]) -> None:
        reviews.answer(asked, data["answer"], points=data["points"], by=viewer.user, seen=data["seen"])

    if apply_form(form, send):
        messages.success(
            request, _("Your answer to %(name)s is saved.") % {"name": submission.sheet.membership.user.name}
        )
        return redirect("grading:requests", course_id, submission.sheet.item.assignment_id)
    return _show_again(request, submission, asked.step_key, form, _("Answer the request"))


@require_safe
def requests(request: HttpRequest, course_id: int, assignment_id: int) -> HttpResponse:
    viewer, assignment = access_assignment(request, course_id, assignment_id, STAFF)
    found = (
        ReviewRequest.objects.filter(submission__sheet__item__assignment=assignment)
        .select_related("submission__sheet__membership__user", "submission__sheet__membership__group", "answered_by")
        .prefetch_related("submission__sheet__version")
        .order_by(F("answered_at").desc(nulls_first=True), "pk")
    )
    page, rows = page_of(request, found), []
    for each in page:
        exercise = each.submission.sheet.exercise()
        rows.append((each, label_of(exercise, each.step_key), each.step_key in exercise.asked))
    context = {"course": viewer.course, "assignment": assignment, "page": page, "rows": rows}
    return render(request, "grading/staff/requests.html", context)
