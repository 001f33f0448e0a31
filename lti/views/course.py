"""A course's staff see how it stands with the LMS."""

from collections import Counter
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from courses.access import INSTRUCTORS, STAFF, access_course
from courses.models import Membership
from courses.views.helpers import page_of
from lti import delivery, linking
from lti.grades import ColumnGrades, Entry, Status
from lti.models import Column, Context
from lti.models.retry import NO_FAILURE


def access_context(viewer: Membership, context_id: int) -> Context:
    return get_object_or_404(viewer.course.lms_contexts.select_related("platform"), pk=context_id)


def posted_id(request: HttpRequest, name: str) -> int:
    """0, which no row has, for anything that is not an id."""
    value = request.POST.get(name, "")
    return int(value) if value.isdecimal() and len(value) < 19 else 0


@require_safe
def overview(request: HttpRequest, course_id: int) -> HttpResponse:
    viewer = access_course(request, course_id, STAFF)
    sections = [_section(context) for context in viewer.course.lms_contexts.select_related("platform")]
    return render(request, "lti/course/overview.html", {"course": viewer.course, "sections": sections})


def _section(context: Context) -> dict[str, Any]:
    columns = [(column, ColumnGrades.load(column, timezone.now())) for column in context.columns.all()]
    present = context.participants.filter(left_at=None)
    return {
        "context": context,
        "columns": [(column, grades, _counts(grades.entries())) for column, grades in columns],
        "without_column": context.course.assignments.graded().exclude(pk__in=context.columns.values("assignment")),
        "matched": present.exclude(membership=None).count(),
        "proposed": present.exclude(proposal=None).count(),
        "links": context.links.select_related("assignment"),
    }


def _counts(entries: list[Entry]) -> dict[str, int]:
    counts = Counter(entry.status for entry in entries)
    return {
        "arrived": counts[Status.ARRIVED],
        "waiting": counts[Status.WAITING],
        "held": counts[Status.PENDING] + counts[Status.HIDDEN] + counts[Status.GUARDED],
        "missing": counts[Status.FAILED] + counts[Status.UNMATCHED],
    }


def column(request: HttpRequest, course_id: int, column_id: int) -> HttpResponse:
    viewer = access_course(request, course_id, STAFF)
    column = get_object_or_404(Column, pk=column_id, context__course=viewer.course)
    if request.method == "POST":
        one = posted_id(request, "participant") if "participant" in request.POST else None
        delivery.resend(column, everything="everything" in request.POST or one is not None, participant_id=one)
        messages.success(request, _("Sending starts in a moment. Reload this page to see the result."))
        return redirect(request.get_full_path())
    grades = ColumnGrades.load(column, timezone.now())
    entries = sorted(grades.entries(), key=lambda entry: list(Status).index(entry.status))
    context = {
        "course": viewer.course,
        "lms_course": column.context,
        "column": column,
        "grades": grades,
        "counts": _counts(entries),
        "page": page_of(request, entries, 100),
    }
    return render(request, "lti/course/column.html", context)


@require_POST
def change(request: HttpRequest, course_id: int, context_id: int) -> HttpResponse:
    viewer = access_course(request, course_id, INSTRUCTORS)
    context = access_context(viewer, context_id)
    if "sync" in request.POST:
        context.store(roster_requested=True, **NO_FAILURE)
        context.platform.store(retry_at=None)
        messages.success(request, _("The list is fetched in a moment. Reload this page to see the result."))
    elif "add_column" in request.POST:
        assignment = get_object_or_404(viewer.course.assignments.graded(), pk=posted_id(request, "add_column"))
        linking.note_column(context, assignment)
    elif "drop_column" in request.POST:
        context.columns.filter(pk=posted_id(request, "drop_column")).delete()
    elif "forget_link" in request.POST:
        linking.forget(get_object_or_404(context.links, pk=posted_id(request, "forget_link")))
        messages.success(request, _("Open the link in the LMS to choose where it leads."))
    elif "disconnect" in request.POST:
        context.delete()
    return redirect("lti:course", course_id)
