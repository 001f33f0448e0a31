"""Whose pages are shown. Staff who look through a student's eyes get the student's own views, and change nothing."""

from dataclasses import dataclass
from datetime import datetime

from django.http import Http404, HttpRequest
from django.shortcuts import get_object_or_404
from django.urls import reverse
from django.utils import timezone

from courses.access import EVERYONE, access_course
from courses.models import Membership
from grading.services.access import students_to_view_as


@dataclass(frozen=True)
class ViewingContext:
    viewer: Membership  # who is signed in
    subject: Membership  # whose pages these are
    at: datetime

    @property
    def read_only(self) -> bool:
        return self.subject != self.viewer

    @property
    def query(self) -> str:
        return f"?as={self.subject.pk}" if self.read_only else ""

    @property
    def overview_url(self) -> str:
        if self.read_only:
            return reverse("grading:as_student", args=[self.viewer.course_id, self.subject.pk])
        return reverse("grading:assignments", args=[self.viewer.course_id])

    def url(self, name: str, *args: int) -> str:
        return reverse(f"grading:{name}", args=[self.viewer.course_id, *args]) + self.query


def view_as_student(viewer: Membership, membership_id: int) -> ViewingContext:
    subject = get_object_or_404(students_to_view_as(viewer).select_related("user", "group"), pk=membership_id)
    return ViewingContext(viewer, subject, timezone.now())


def access_viewing(request: HttpRequest, course_id: int) -> ViewingContext:
    viewer = access_course(request, course_id, EVERYONE)
    if "as" not in request.GET:
        return ViewingContext(viewer, viewer, timezone.now())
    if not request.GET["as"].isdecimal() or len(request.GET["as"]) > 18:
        raise Http404
    return view_as_student(viewer, int(request.GET["as"]))
