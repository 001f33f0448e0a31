"""Sheets and keys on paper. The page fetches a few students at a time, so that a large class holds up no request."""

from typing import Any

from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_POST

from authoring.sheets import Sheet
from authoring.views.common import whole_number
from courses.access import STAFF, access_assignment
from courses.models import Assignment, Membership
from exercises.presentation import Presenter
from grading.services.sheets import open_sheet
from grading.student.language import page_language

AT_A_TIME = 4


def _access(request: HttpRequest, course_id: int, assignment_id: int) -> Assignment:
    assignment = access_assignment(request, course_id, assignment_id, STAFF)[1]
    if not assignment.is_graded:
        raise Http404
    return assignment


def _students(assignment: Assignment, who: str) -> QuerySet[Membership]:
    students = assignment.course.memberships.students().by_name()
    kind, _colon, number = who.partition(":")
    return students.filter(**{"group" if kind == "group" else "pk": whole_number(number) or 0}) if who else students


def choose(request: HttpRequest, course_id: int, assignment_id: int) -> HttpResponse:
    assignment = _access(request, course_id, assignment_id)
    context = {"course": assignment.course, "assignment": assignment, "students": _students(assignment, "")}
    return render(request, "authoring/print.html", context)


@require_POST
def pages(request: HttpRequest, course_id: int, assignment_id: int) -> HttpResponse:
    """Drawing a sheet stores it, so the paper and the student's own page always hold the same numbers."""
    assignment = _access(request, course_id, assignment_id)
    who, keys = request.POST.get("who", ""), request.POST.get("what") == "keys"
    students, last = list(_students(assignment, who)), whole_number(request.POST.get("last"))
    # By the last one printed and not by a count, so that someone joining meanwhile shifts nobody out.
    start = next((index + 1 for index, student in enumerate(students) if student.pk == last), 0)
    batch, items = students[start : start + AT_A_TIME], list(assignment.items.select_related("version"))
    papers: list[dict[str, Any]] = []
    for student in batch:
        for item in items:
            stored = open_sheet(student, item)
            show = Presenter(stored.variant(), page_language(), assignment.course.decimal_mark, figures=not keys)
            papers.append({"student": student, "number": stored.pk, "sheet": Sheet(show), "item": item})
    context = {
        **{"course": assignment.course, "assignment": assignment, "papers": papers, "keys": keys, "who": who},
        **{"done": start + len(batch), "total": len(students), "last": batch[-1].pk if batch else None},
    }
    return render(request, "authoring/print_pages.html", context)
