"""Ids from a URL become steps, items and corrections only here."""

from django.http import Http404, HttpRequest
from django.shortcuts import get_object_or_404

from courses.access import INSTRUCTORS, access_course
from courses.models import AssignmentItem, Membership
from exercises.kinds import Step
from grading.models import Correction, Submission
from grading.services.decisions import marked_step


def access_step(submission: Submission, key: str) -> Step:
    if step := marked_step(submission, key):
        return step
    raise Http404


def access_item(request: HttpRequest, course_id: int, item_id: int) -> tuple[Membership, AssignmentItem]:
    viewer = access_course(request, course_id, INSTRUCTORS)
    items = AssignmentItem.objects.select_related("assignment__course", "version__exercise")
    return viewer, get_object_or_404(items, pk=item_id, assignment__course=viewer.course)


def access_correction(request: HttpRequest, course_id: int, correction_id: int) -> tuple[Membership, Correction]:
    viewer = access_course(request, course_id, INSTRUCTORS)
    corrections = Correction.objects.select_related("item__assignment__course", "author")
    return viewer, get_object_or_404(corrections, pk=correction_id, item__assignment__course=viewer.course)
