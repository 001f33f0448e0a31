"""Following the LMS's list of participants."""

from collections.abc import Sequence
from contextlib import suppress
from datetime import datetime, timedelta

from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils import timezone

from courses import members
from courses.accounts import names
from courses.errors import Refused
from courses.models import Role
from lti import accounts, enrolment
from lti.matching import Unmatched
from lti.models import Context, Participant, Platform
from lti.protocol import services
from lti.protocol.messages import Person

INTERVAL = timedelta(hours=1)
# A course that nobody has opened for this long is over, and keeps its people whatever the LMS does with them.
DORMANT = timedelta(days=30)


def due(platform: Platform) -> QuerySet[Context]:
    now = timezone.now()
    stale = Q(roster_synced_at=None) | Q(roster_synced_at__lte=now - INTERVAL)
    wanted = Q(roster_requested=True) | (stale & Q(launched_at__gt=now - DORMANT))
    return platform.contexts.filter(wanted).exclude(roster_url="").exclude(retry_at__gt=now)


def sync(context: Context) -> None:
    started = timezone.now()
    people = [person for person in services.members(context.platform, context.roster_url) if person.role]
    _admit(context, people)
    # A list without a single student is that of a course which has ended or is hidden.
    if any(person.role == Role.STUDENT for person in people):
        _release(context, {person.subject for person in people}, started)
    context.store(roster_synced_at=started, roster_requested=False)


def _admit(context: Context, people: Sequence[Person]) -> None:
    known = {participant.subject: participant for participant in context.participants.all()}
    unmatched, taken = Unmatched.load(context), names.names_in_use()
    for person in people:
        before = known.get(person.subject)
        if before and before.membership_id and enrolment.is_up_to_date(before, person):
            continue
        # A transaction each: on SQLite, one for the whole class would keep submissions waiting.
        with transaction.atomic():
            participant = enrolment.record_participant(context, person)
            if participant.membership_id:
                continue
            found = enrolment.recognise(context.platform, person, participant, unmatched)
            # Staff tend to have an account already, and are asked for it when they first come.
            is_new = not found.familiar and person.role == Role.STUDENT
            if user := found.user or (accounts.create(context.platform, person, taken) if is_new else None):
                with suppress(Refused):  # they stay on the list of people without a place
                    enrolment.enrol(participant, user)


@transaction.atomic
def _release(context: Context, present: set[str], started: datetime) -> None:
    """Remove those who have left. Their work stays, and instructors are only ever removed by hand."""
    members.lock_course(context.course)
    now = timezone.now()
    # Somebody who launched during the fetch may have joined after their page was read.
    before = context.participants.filter(left_at=None).exclude(launched_at__gte=started)
    gone = before.filter(pk__in=[pk for pk, subject in before.values_list("pk", "subject") if subject not in present])
    gone.filter(membership=None).delete()
    places = list(gone.values_list("membership", flat=True))
    gone.update(left_at=now)
    leaving = context.course.memberships.current().filter(pk__in=places).exclude(role=Role.INSTRUCTOR)
    listed_elsewhere = Participant.objects.filter(membership__in=places, left_at=None).values("membership")
    leaving.exclude(pk__in=listed_elsewhere).update(removed_at=now)
