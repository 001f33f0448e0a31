"""Submissions that fit somebody else's numbers, and the evidence."""

from django.db.models import F
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_http_methods, require_safe

from courses.access import STAFF, access_assignment
from courses.views.helpers import page_of, posted
from grading.access import access_graded
from grading.models import CopyFlag
from grading.services.flags import dismiss, reopen
from grading.staff.display import evidence_of
from grading.staff.forms import DismissForm
from grading.student.labels import label_of


@require_safe
def flags(request: HttpRequest, course_id: int, assignment_id: int) -> HttpResponse:
    viewer, assignment = access_assignment(request, course_id, assignment_id, STAFF)
    found = (
        CopyFlag.objects.filter(submission__sheet__item__assignment=assignment)
        .select_related("submission__sheet__membership__user", "source__membership__user")
        .prefetch_related("version")
        .order_by(F("dismissed_at").desc(nulls_first=True), "submission__sheet", "pk")
    )
    context = {"course": viewer.course, "assignment": assignment, "page": page_of(request, found)}
    return render(request, "grading/staff/flags.html", context)


@require_http_methods(["GET", "HEAD", "POST"])
def flag(request: HttpRequest, course_id: int, submission_id: int) -> HttpResponse:
    viewer, submission = access_graded(request, course_id, submission_id, STAFF)
    found, assignment = get_object_or_404(CopyFlag, submission=submission), submission.sheet.assignment
    found.submission = submission
    form = DismissForm(posted(request), initial={"note": found.note})
    if "reopen" in request.POST:
        reopen(found)
        return redirect(request.path)
    if form.is_valid():
        dismiss(found, note=form.cleaned_data["note"], by=viewer.user)
        return redirect("grading:flags", course_id, assignment.pk)
    context = {
        "course": viewer.course,
        "assignment": assignment,
        "submission": submission,
        "flag": found,
        "form": form,
        "evidence": evidence_of(found),
        "own": [label_of(found.version.load(), key) for key in found.fit_own],
        "source_work": found.source.submissions.order_by("attempt") if found.source else [],
    }
    return render(request, "grading/staff/flag.html", context)
