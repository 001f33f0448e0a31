"""One step of one submission: overriding it, asking about it, and answering."""

from collections.abc import Callable
from typing import Any

from django import forms
from django.contrib import messages
from django.db.models import F
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from courses.access import STAFF, STUDENTS, access_assignment
from courses.views.helpers import page_of
from grading.models import ReviewRequest, Submission
from grading.services import decisions, reviews
from grading.services.permissions import Refused
from grading.staff.access import access_graded, access_step
from grading.staff.display import label_of
from grading.staff.forms import AnswerForm, AskForm, OverrideForm, WithdrawForm


def _done(form: forms.Form, act: Callable[[dict[str, Any]], object]) -> bool:
    if form.is_valid():
        try:
            act(form.cleaned_data)
        except Refused as refusal:
            form.add_error(None, str(refusal))
    return not form.errors


def _again(request: HttpRequest, submission: Submission, key: str, form: forms.Form, title: str) -> HttpResponse:
    """The form on a page of its own, with its errors and all that was typed."""
    sheet, current = submission.sheet, None
    if "seen" in form.fields and (step := decisions.marked_step(submission, key)):
        current = submission.overrides.filter(step_key=key).select_related("author").first()
        form.data = {**request.POST.dict(), "seen": decisions.edit_token(step, current)}
    context = {
        "submission": submission,
        "key": key,
        "label": label_of(sheet.exercise(), key) if key in sheet.exercise().asked else "",
        "form": form,
        "title": title,
        "override": current,
    }
    return render(request, "grading/staff/step_form.html", context)


def _back(submission: Submission, key: str) -> HttpResponse:
    return redirect(f"{submission.get_absolute_url()}#step-{key}")


@require_POST
def override(request: HttpRequest, course_id: int, submission_id: int, key: str) -> HttpResponse:
    viewer, submission = access_graded(request, course_id, submission_id, STAFF)
    step, form = access_step(submission, key), OverrideForm(request.POST)
    if _done(form, lambda data: decisions.override(submission, step.key, by=viewer.user, **data)):
        return _back(submission, key)
    return _again(request, submission, key, form, _("Set the points"))


@require_POST
def withdraw(request: HttpRequest, course_id: int, submission_id: int, key: str) -> HttpResponse:
    viewer, submission = access_graded(request, course_id, submission_id, STAFF)
    step, form = access_step(submission, key), WithdrawForm(request.POST)
    if _done(form, lambda data: decisions.withdraw_override(submission, step.key, by=viewer.user, **data)):
        return _back(submission, key)
    return _again(request, submission, key, form, _("Withdraw the override"))


@require_POST
def ask(request: HttpRequest, course_id: int, submission_id: int, key: str) -> HttpResponse:
    _viewer, submission = access_graded(request, course_id, submission_id, STUDENTS)
    form = AskForm(request.POST)
    if _done(form, lambda data: reviews.ask(submission, key, data["message"], at=timezone.now())):
        return _back(submission, key)
    return _again(request, submission, key, form, _("Ask for a second look"))


@require_POST
def answer(request: HttpRequest, course_id: int, submission_id: int, request_id: int) -> HttpResponse:
    viewer, submission = access_graded(request, course_id, submission_id, STAFF)
    asked, form = get_object_or_404(submission.review_requests, pk=request_id), AnswerForm(request.POST)

    def send(data: dict[str, Any]) -> None:
        reviews.answer(asked, data["answer"], points=data["points"], by=viewer.user, seen=data["seen"])

    if _done(form, send):
        messages.success(
            request, _("Your answer to %(name)s is saved.") % {"name": submission.sheet.membership.user.name}
        )
        return redirect("grading:requests", course_id, submission.sheet.item.assignment_id)
    return _again(request, submission, asked.step_key, form, _("Answer the request"))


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
