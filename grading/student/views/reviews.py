"""A student asks for a step to be looked at again."""

from django import forms
from django.http import HttpRequest, HttpResponse
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.http import require_POST

from courses.access import STUDENTS
from grading.access import access_graded
from grading.services import reviews
from grading.student.step_forms import apply_form, redirect_to_step, render_step_form, text_field


class AskForm(forms.Form):
    message = text_field(gettext_lazy("What should staff look at?"))


@require_POST
def ask(request: HttpRequest, course_id: int, submission_id: int, key: str) -> HttpResponse:
    _viewer, submission = access_graded(request, course_id, submission_id, STUDENTS)
    form = AskForm(request.POST)
    if apply_form(form, lambda data: reviews.ask(submission, key, data["message"], at=timezone.now())):
        return redirect_to_step(submission, key)
    return render_step_form(request, submission, key, form, _("Ask for a second look"))
