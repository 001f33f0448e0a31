from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _

from courses import creation, deadlines
from courses.access import EVERYONE, INSTRUCTORS, access_course, signed_in
from courses.forms.courses import CopyForm, CourseForm
from courses.models import Course
from courses.views.helpers import posted


def home(request: HttpRequest) -> HttpResponse:
    memberships = signed_in(request).memberships.current().select_related("course", "group").order_by("-course_id")
    return render(request, "courses/home.html", {"memberships": memberships})


def course(request: HttpRequest, course_id: int) -> HttpResponse:
    viewer = access_course(request, course_id, EVERYONE)
    if viewer.is_student:
        return redirect("grading:assignments", course_id)
    now = timezone.now()
    assignments = viewer.course.assignments.prefetch_related("items__version")
    rows = [(assignment, deadlines.window(assignment)) for assignment in assignments]
    context = {
        "course": viewer.course,
        "rows": [(assignment, window.phase(now), window.shows_solution(now)) for assignment, window in rows],
        "students": viewer.course.memberships.students().count(),
    }
    return render(request, "courses/course.html", context)


def create(request: HttpRequest) -> HttpResponse:
    user = signed_in(request)
    if not user.can_teach:
        raise PermissionDenied
    form = CourseForm(posted(request))
    if form.is_valid():
        return redirect(creation.create_course(form.instance, user))
    return render(request, "courses/create.html", {"form": form})


def settings(request: HttpRequest, course_id: int) -> HttpResponse:
    viewer = access_course(request, course_id, INSTRUCTORS)
    # A copy, so that a refused title does not show in the page's frame.
    form = CourseForm(posted(request), instance=Course.objects.get(pk=course_id))
    if form.is_valid():
        form.instance.save(update_fields=list(form.fields))
        messages.success(request, _("Saved."))
        return redirect("courses:settings", course_id)
    return render(request, "courses/settings.html", {"course": viewer.course, "form": form})


def copy(request: HttpRequest, course_id: int) -> HttpResponse:
    viewer = access_course(request, course_id, INSTRUCTORS)
    form = CopyForm(posted(request), initial={"title": viewer.course.title})
    if form.is_valid():
        details = dict(form.cleaned_data)
        new = creation.copy_course(viewer.course, viewer.user, days=7 * details.pop("weeks"), **details)
        messages.success(request, _("This is the copy. Check each assignment's dates, then publish it."))
        return redirect(new)
    return render(request, "courses/copy.html", {"course": viewer.course, "form": form})
