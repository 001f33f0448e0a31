"""Who changed a grade, when and why, and the results that have been replaced. For staff alone."""

from collections.abc import Iterable

from django.db.models import F, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.http import require_safe

from courses.access import STAFF, access_assignment
from courses.views.helpers import page_of
from grading.access import access_graded
from grading.models import Correction, GradeChange, Grading, Sheet
from grading.staff.display import display_mark, presenter_of
from grading.student.labels import label_of


def _labelled(changes: Iterable[GradeChange]) -> list[tuple[GradeChange, str]]:
    return [
        (change, change.step_key and label_of(change.submission.sheet.exercise(), change.step_key))
        for change in changes
    ]


@require_safe
def log(request: HttpRequest, course_id: int, assignment_id: int) -> HttpResponse:
    viewer, assignment = access_assignment(request, course_id, assignment_id, STAFF)
    changes = (
        GradeChange.objects.filter(
            submission__sheet__item__assignment=assignment, submission__sheet__purpose=Sheet.Purpose.GRADED
        )
        .select_related("submission__sheet__membership__user", "author")
        .prefetch_related("submission__sheet__version")
        .order_by("-pk")
    )
    if not request.GET.get("all"):
        for_everyone = Q(kind__in=[GradeChange.Kind.REGRADED, GradeChange.Kind.VOID, GradeChange.Kind.VOID_REMOVED])
        changes = changes.exclude(kind=GradeChange.Kind.GRADED).exclude(for_everyone, points_after=F("points_before"))
    terms = assignment.terms_changes.select_related("author", "membership__user").order_by("-pk")
    extensions = terms.exclude(membership=None)
    if search := request.GET.get("q", "").replace("\0", "").strip():
        found = viewer.course.memberships.search(search)
        changes = changes.filter(submission__sheet__membership__in=found)
        extensions = extensions.filter(membership__in=found)
    applied = Correction.objects.filter(item__assignment=assignment, applied_at__isnull=False)
    page = page_of(request, changes)
    context = {
        "course": viewer.course,
        "assignment": assignment,
        "page": page,
        "changes": _labelled(page),
        "class_terms": terms.filter(membership=None),
        "extensions": extensions,
        "corrections": applied.select_related("author", "item__version").order_by("-applied_at"),
    }
    return render(request, "grading/staff/log.html", context)


@require_safe
def history(request: HttpRequest, course_id: int, submission_id: int) -> HttpResponse:
    viewer, submission = access_graded(request, course_id, submission_id, STAFF)
    sheet = submission.sheet
    terms = sheet.assignment.terms_changes.filter(Q(membership=None) | Q(membership=sheet.membership))
    context = {
        "course": viewer.course,
        "submission": submission,
        "terms_changes": terms.select_related("author", "membership__user").order_by("-pk"),
        "changes": _labelled(submission.changes.select_related("author").order_by("-pk")),
    }
    return render(request, "grading/staff/history.html", context)


@require_safe
def result(request: HttpRequest, course_id: int, submission_id: int, grading_id: int) -> HttpResponse:
    viewer, submission = access_graded(request, course_id, submission_id, STAFF)
    grading = get_object_or_404(submission.gradings, pk=grading_id, state=Grading.State.DONE)
    show, marking = presenter_of(submission.sheet, grading.version), grading.marking
    context = {
        "course": viewer.course,
        "submission": submission,
        "grading": grading,
        "marking": marking,
        "last": submission.changes.filter(grading=grading).order_by("pk").last(),
        "rows": [display_mark(show, mark, submission.answers.get(key, "")) for key, mark in marking.marks.items()],
    }
    return render(request, "grading/staff/earlier_result.html", context)
