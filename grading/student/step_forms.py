"""What students' and staff's small forms about one step of a result have in common."""

from collections.abc import Callable
from typing import Any

from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from grading.models import Submission
from grading.services.permissions import Refused
from grading.student.labels import label_of

MAX_TEXT = 2000


def text_field(label: Any, **options: Any) -> forms.CharField:
    return forms.CharField(label=label, max_length=MAX_TEXT, widget=forms.Textarea(attrs={"rows": 2}), **options)


def apply_form(form: forms.Form, service: Callable[[dict[str, Any]], object]) -> bool:
    """Pass a valid form's data to the service, whose refusal becomes the form's error. Returns whether it worked."""
    if form.is_valid():
        try:
            service(form.cleaned_data)
        except Refused as refusal:
            form.add_error(None, str(refusal))
    return not form.errors


def render_step_form(
    request: HttpRequest, submission: Submission, key: str, form: forms.Form, title: str, **more: object
) -> HttpResponse:
    """The form on a page of its own, with its errors and all that was typed."""
    exercise = submission.sheet.exercise()
    label = label_of(exercise, key) if key in exercise.asked else ""
    context = {"submission": submission, "key": key, "label": label, "form": form, "title": title, **more}
    return render(request, "grading/step_form.html", context)


def redirect_to_step(submission: Submission, key: str) -> HttpResponse:
    return redirect(f"{submission.get_absolute_url()}#step-{key}")
