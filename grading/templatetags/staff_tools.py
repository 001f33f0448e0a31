"""What staff's tools add to the pages of submissions: `{% load staff_tools %}`."""

from typing import Any

from django import template
from django.template import Context

from courses.models import Assignment
from grading.models import CopyFlag, ReviewRequest, Submission
from grading.services.corrections.proposals import outdated_items
from grading.services.decisions import edit_token
from grading.services.marking_queue import MarkingQueue
from grading.services.reviews import may_ask
from grading.student.breakdown import Row
from grading.wording import in_words

register = template.Library()

register.simple_tag(outdated_items)
register.filter(in_words)


def requests_about(context: Context, submission: Submission, row: Row) -> list[ReviewRequest]:
    """A page fetches those of all its steps at once."""
    fetched = context["request"].__dict__.setdefault("_review_requests", {})
    if submission.pk not in fetched:
        fetched[submission.pk] = list(submission.review_requests.select_related("answered_by"))
    return [request for request in fetched[submission.pk] if request.step_key == row.key]


@register.simple_tag(takes_context=True)
def step_affairs(context: Context, submission: Submission, row: Row) -> dict[str, Any]:
    """The requests about a step, and what its forms need."""
    requests = requests_about(context, submission, row)
    assert row.result
    return {
        "requests": requests,
        "may_ask": may_ask(row.result, requests),
        "seen": edit_token(row.step, row.result.override),
    }


@register.simple_tag
def submission_affairs(submission: Submission) -> dict[str, Any]:
    return {
        "flag": CopyFlag.objects.filter(submission=submission, dismissed_at=None).first(),
        "requests": submission.review_requests.filter(answered_at=None),
    }


@register.simple_tag
def waiting_for_staff(assignment: Assignment) -> dict[str, int]:
    work = {"submission__sheet__item__assignment": assignment}
    return {
        "unmarked": MarkingQueue(assignment).left,
        "requests": ReviewRequest.objects.filter(**work, answered_at=None).count(),
        "flags": CopyFlag.objects.filter(**work, dismissed_at=None).count(),
    }
