"""The grading queue as staff see it: an administrator the whole site's, others that of their own courses."""

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.db.models import Min, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from courses.access import STAFF, signed_in
from courses.models import Membership
from courses.views.helpers import page_of
from grading.models import Grading
from grading.services.jobs import failed_gradings, retry_grading
from nachweis.operations.health import is_recent, last_pulse

COURSE = "submission__sheet__item__assignment__course"


def _access_queue(request: HttpRequest) -> tuple[Q, set[int]]:
    """Which gradings the requester may see, and the courses whose submissions they may also open."""
    user = signed_in(request)
    taught = set(Membership.objects.usable().filter(user=user, role__in=STAFF).values_list("course_id", flat=True))
    if not (taught or user.is_administrator or user.can_teach):
        raise PermissionDenied
    return Q() if user.is_administrator else Q(**{f"{COURSE}__in": taught}), taught


@require_safe
def queue(request: HttpRequest) -> HttpResponse:
    within_reach, taught = _access_queue(request)
    now, pulse = timezone.now(), last_pulse()
    waiting = Grading.objects.filter(within_reach, overdue_at__isnull=False)
    oldest = waiting.aggregate(oldest=Min("requested_at"))["oldest"]
    minutes, seconds = divmod(max(0, int((now - oldest).total_seconds())), 60) if oldest else (0, 0)
    context = {
        "length": waiting.count(),
        "oldest": oldest,
        "wait": f"{minutes}\xa0min" if minutes else f"{seconds}\xa0s",
        "pulse": pulse,
        "stalled": not is_recent(pulse, now),
        "page": page_of(request, failed_gradings().filter(within_reach).select_related(COURSE).order_by("pk")),
        "taught": taught,
    }
    return render(request, "operations/queue.html", context)


@require_POST
def retry(request: HttpRequest) -> HttpResponse:
    """Try one failed grading again, or all of them."""
    failed = failed_gradings().filter(_access_queue(request)[0]).select_related(COURSE)
    if (chosen := request.POST.get("grading", "")) != "all":
        failed = failed.filter(pk=int(chosen[:18])) if chosen.isdecimal() else failed.none()
    for grading in failed:
        retry_grading(grading.submission, signed_in(request))
    messages.info(request, _("Marking was started again.") if failed else _("There was nothing left to try again."))
    return redirect("operations:queue")
