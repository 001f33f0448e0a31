"""Connecting an LMS's courses, links and gradebook columns to courses and assignments."""

from django.db import transaction
from django.db.models import Q
from django.utils import timezone
from django.utils.translation import gettext as _

from courses import creation, members
from courses.errors import Refused
from courses.models import Assignment, Course, User
from lti.models import Column, Context, Link, Platform
from lti.protocol.messages import Message


def context_of(platform: Platform, message: Message) -> Context | None:
    known = platform.contexts.filter(deployment_id=message.deployment_id, key=message.context_key)
    return known.select_related("course").first()


@transaction.atomic
def connect_course(platform: Platform, message: Message, course: Course, by: User) -> Context:
    """The course is one that `by` teaches, or not yet saved."""
    if course.pk is None:
        creation.create_course(course, by)
    context, created = platform.contexts.get_or_create(
        deployment_id=message.deployment_id,
        key=message.context_key,
        defaults={"course": course, "title": message.context_title},
    )
    if not created:
        raise Refused(_("Somebody else has just connected this course."))
    return context


def refresh(context: Context, message: Message) -> None:
    """A launch may leave out a service that earlier ones named; a deep linking request often does."""
    context.store(
        title=message.context_title,
        columns_url=message.columns_url or context.columns_url,
        roster_url=message.roster_url or context.roster_url,
        launched_at=timezone.now(),
    )


def link_of(context: Context, message: Message) -> Link | None:
    """Where the launched link leads. None until an instructor has chosen."""
    if message.assignment_id:
        named = Q(pk=message.assignment_id) | Q(lms_origins__source_id=message.assignment_id)
        if assignment := context.course.assignments.filter(named).first():
            return Link(context=context, key=message.link_key, assignment=assignment)
    return context.links.filter(key=message.link_key).first()


def choose(context: Context, message: Message, assignment: Assignment | None) -> Link:
    chosen = {"assignment": assignment, "title": message.link_title}
    return context.links.update_or_create(key=message.link_key, defaults=chosen)[0]


@transaction.atomic
def forget(link: Link) -> None:
    link.context.columns.filter(link_key=link.key).delete()
    link.delete()


@transaction.atomic
def note_column(context: Context, assignment: Assignment, *, link_key: str = "", url: str = "") -> None:
    """Have the assignment's scores sent to the column at `url`, or to one that is yet to be found or created."""
    members.lock_course(context.course)
    columns = context.columns.filter(assignment=assignment)
    # A link that now leads to another assignment must not go on feeding its column with the old one's scores.
    for same in ({"link_key": link_key}, {"url": url}):
        if all(same.values()):
            context.columns.filter(**same).exclude(assignment=assignment).delete()
    if not url:
        if context.columns_url and not columns.exists():
            Column.objects.create(context=context, assignment=assignment, link_key=link_key)
    elif not columns.filter(url=url).exists():
        columns.filter(Q(url="") | Q(link_key=link_key)).delete()
        Column.objects.create(context=context, assignment=assignment, link_key=link_key, url=url)
