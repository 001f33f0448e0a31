from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from courses.access import EVERYONE, access_course, signed_in


def home(request: HttpRequest) -> HttpResponse:
    memberships = signed_in(request).memberships.current().select_related("course").order_by("-course__created_at")
    return render(request, "courses/home.html", {"memberships": memberships})


def course(request: HttpRequest, course_id: int) -> HttpResponse:
    membership = access_course(request, course_id, EVERYONE)
    if membership.is_student:
        return redirect("grading:assignments", course_id)
    return render(request, "courses/base.html")
