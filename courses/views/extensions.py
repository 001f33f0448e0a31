from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _

from courses import assignments
from courses.access import INSTRUCTORS, STAFF, access_assignment, access_member
from courses.forms.assignments import ExtensionForm
from courses.views.helpers import page_of, posted
from courses.windows import window_for


def overview(request: HttpRequest, course_id: int, assignment_id: int) -> HttpResponse:
    viewer, assignment = access_assignment(request, course_id, assignment_id, STAFF)
    granted = assignment.extensions.select_related("membership__user", "granted_by")
    query = request.GET.get("q", "").strip()
    context = {
        "course": viewer.course,
        "assignment": assignment,
        "page": page_of(request, granted.order_by("membership__user__last_name", "pk")),
        "query": query,
        "found": viewer.course.memberships.students().search(query).by_name()[:10] if query else None,
    }
    return render(request, "courses/assignments/extensions.html", context)


def edit(request: HttpRequest, course_id: int, assignment_id: int, membership_id: int) -> HttpResponse:
    viewer, assignment = access_assignment(request, course_id, assignment_id, INSTRUCTORS)
    student = access_member(viewer, membership_id)
    if not student.is_student:
        raise Http404
    granted = assignment.extensions.filter(membership=student)
    if "revoke" in request.POST:
        reason = request.POST.get("reason", "").replace("\0", "").strip()[:300]
        assignments.revoke_extension(assignment, student, reason=reason, by=viewer.user)
        messages.success(request, _("%(name)s has the class's terms again.") % {"name": student})
        return redirect("courses:extensions", course_id, assignment_id)

    terms = granted.values("due_at", "extra_attempts", "reason").first()
    form = ExtensionForm(posted(request), assignment=assignment, initial=terms)
    if form.is_valid():
        assignments.grant_extension(assignment, student, by=viewer.user, **form.cleaned_data)
        window = window_for(assignment, student)
        if window.closes_at and window.closes_at <= timezone.now():
            warning = _("The extension is saved, but the assignment stays closed for %(name)s.")
            seen = assignment.solution_views.filter(membership=student).exists()
            cause = _("They have opened the worked solution.") if seen else _("To reopen it, give a later date.")
            messages.warning(request, f"{warning % {'name': student}} {cause}")
        else:
            messages.success(request, _("%(name)s has an extension.") % {"name": student})
        return redirect("courses:extensions", course_id, assignment_id)
    context = {
        "course": viewer.course,
        "assignment": assignment,
        "student": student,
        "form": form,
        "granted": terms is not None,
        "seen": assignment.solution_views.filter(membership=student).first(),
    }
    return render(request, "courses/assignments/extension.html", context)
