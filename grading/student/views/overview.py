"""A student's list of assignments."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone
from django.views.decorators.http import require_safe

from courses.access import STAFF, STUDENTS, access_course
from courses.deadlines import Phase
from courses.models import Assignment
from grading.services.feedback import Progress, progress_of
from grading.student.viewing import ViewingContext, view_as_student


@require_safe
def assignments(request: HttpRequest, course_id: int) -> HttpResponse:
    student = access_course(request, course_id, STUDENTS)
    return _overview(request, ViewingContext(student, student, timezone.now()))


@require_safe
def as_student(request: HttpRequest, course_id: int, membership_id: int) -> HttpResponse:
    return _overview(request, view_as_student(access_course(request, course_id, STAFF), membership_id))


def _overview(request: HttpRequest, viewing: ViewingContext) -> HttpResponse:
    visible = Assignment.objects.visible_to(viewing.subject).select_related("course")
    groups: dict[str, list[Progress]] = {name: [] for name in ("open", "upcoming", "closed", "practice")}
    for progress in progress_of(viewing.subject, visible, viewing.at):
        permissions = progress.permissions
        phase = Phase.OPEN if permissions.phase is Phase.LATE else permissions.phase
        group = phase if progress.assignment.is_graded else "practice"
        groups[group].append(progress)
    groups[Phase.CLOSED].reverse()
    context = {
        "viewing": viewing,
        "course": viewing.viewer.course,
        "groups": [each for each in groups.items() if each[1]],
    }
    return render(request, "grading/assignments.html", context)
