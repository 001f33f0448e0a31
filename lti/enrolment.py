"""Giving an LMS's people their places in the course."""

from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime

from django.db import transaction
from django.utils.translation import gettext as _

from courses import members
from courses.errors import Refused
from courses.models import Membership, Role, User
from lti import accounts
from lti.matching import Unmatched
from lti.models import Context, Participant, Platform
from lti.protocol.messages import Person

DESCRIBED = ("first_name", "last_name", "email", "matriculation")


@dataclass(frozen=True)
class Recognition:
    """What is known of a login. With no `user` and nothing `familiar`, it is somebody new."""

    user: User | None = None
    # An account may be theirs, and they have yet to show it.
    familiar: bool = False
    # It has a place in this course, so a new account would be a second place with a second set of attempts.
    listed: bool = False


def is_up_to_date(participant: Participant, person: Person) -> bool:
    same = all(getattr(person, name) in ("", getattr(participant, name)) for name in DESCRIBED)
    return same and participant.role == person.role and participant.left_at is None


@transaction.atomic
def record_participant(context: Context, person: Person, *, launched_at: datetime | None = None) -> Participant:
    """Record that the LMS course has this person, and follow a change of their role or their return."""
    assert person.role
    members.lock_course(context.course)
    participant, _created = context.participants.get_or_create(subject=person.subject, defaults={"role": person.role})
    if member := participant.membership:
        if participant.left_at and member.removed_at == participant.left_at:
            members.restore(Membership.objects.filter(pk=member.pk))
            member.removed_at = None
        # Only a change is followed, so that a role which an instructor set here stands.
        if participant.role != person.role:
            _set_role(member, person.role)
    for name in DESCRIBED:
        setattr(participant, name, getattr(person, name) or getattr(participant, name))
    participant.role, participant.left_at = person.role, None
    participant.launched_at = launched_at or participant.launched_at
    participant.save()
    return participant


def recognise(
    platform: Platform, person: Person, participant: Participant | None, unmatched: Unmatched | None = None
) -> Recognition:
    """Also leaves a proposal for the instructor, if the person looks like a member."""
    identities = accounts.identities(platform, person.subject)
    own = [identity.user for identity in identities if identity.is_valid]
    familiar = bool(identities) or (bool(person.email) and User.objects.filter(email=person.email).exists())
    if participant is None:
        return Recognition(next(iter(own), None), familiar)
    if member := participant.membership:
        return Recognition(member.user if member.user in own else None, familiar=True, listed=True)
    places = participant.context.course.memberships.filter(user__in=[identity.user for identity in identities])
    if member := places.exclude(lms_participants__context=participant.context).first():
        _propose(participant, member)
        return Recognition(member.user if member.user in own else None, familiar=True, listed=True)
    unmatched = unmatched or Unmatched.load(participant.context)
    likeness = unmatched.like(participant)
    # Of someone about whom the LMS tells nothing, it cannot be said that they are not on the list.
    familiar |= unmatched.has_students and not any(getattr(participant, name) for name in DESCRIBED)
    _propose(participant, likeness.member if likeness else None)
    if likeness and not likeness.by_name:
        return Recognition(familiar=True, listed=True)
    return Recognition(None if likeness else next(iter(own), None), familiar or likeness is not None)


def own_or_new_account(platform: Platform, person: Person | Participant) -> User:
    """For a person who is none of the course's members."""
    own = (identity.user for identity in accounts.identities(platform, person.subject) if identity.is_valid)
    return next(own, None) or accounts.create(platform, person)


@transaction.atomic
def enrol(participant: Participant, user: User) -> Membership:
    """Match the participant to the place of an account that is known to be theirs, creating the place if need be."""
    context = participant.context
    members.lock_course(context.course)
    participant.refresh_from_db(fields=["membership"])
    if participant.membership and participant.membership.user_id != user.pk:
        raise Refused(_("In this course, your LMS login belongs to another Nachweis account. Ask your instructor."))
    if participant.membership:
        return participant.membership
    member, _created = context.course.memberships.get_or_create(user=user, defaults={"role": participant.role})
    if context.participants.filter(membership=member).exists():
        raise Refused(_("In this course, the account belongs to another LMS login. Ask your instructor."))
    if member.locked:
        _propose(participant, member)
        return member
    # Moodle calls all staff instructors, so a tutor stays one.
    if member.role != participant.role and (member.role, participant.role) != (Role.TUTOR, Role.INSTRUCTOR):
        _set_role(member, participant.role)
    _match(participant, member)
    return member


def check_admitted(member: Membership) -> None:
    if member.removed_at:
        raise Refused(_("You were removed from this course. Only an instructor can take you back in."))
    if member.locked:
        raise Refused(_("Your place in this course is not confirmed yet. Ask your instructor."))


@transaction.atomic
def confirm(participant: Participant, membership_id: int) -> bool:
    """An instructor agrees with the proposal that they were shown. Returns whether it still stood."""
    context = participant.context
    members.lock_course(context.course)
    participant.refresh_from_db(fields=["membership", "proposal"])
    member = participant.proposal
    if not member or member.pk != membership_id or context.participants.filter(membership=member).exists():
        return False
    _match(participant, member)
    if accounts.may_be_handed_to(member.user, participant):
        accounts.connect(context.platform, participant.subject, member.user)
    if any(
        each.is_valid and each.user == member.user
        for each in accounts.identities(context.platform, participant.subject)
    ):
        Membership.objects.filter(pk=member.pk).update(locked=False)
    return True


@transaction.atomic
def add_as_new(participant: Participant) -> None:
    """An instructor says that the person is not the member whom they resemble."""
    members.lock_course(participant.context.course)
    participant.refresh_from_db(fields=["membership"])
    if participant.membership is None:
        enrol(participant, own_or_new_account(participant.context.platform, participant))


@transaction.atomic
def separate(participant: Participant) -> None:
    """Undo a wrong match. The member keeps their place and their work."""
    member, platform = participant.membership, participant.context.platform
    participant.delete()
    if member:
        others = Participant.objects.filter(context__platform=platform, subject=participant.subject)
        if not others.filter(membership__user=member.user).exists():
            platform.identities.filter(subject=participant.subject, user=member.user).delete()


def _match(participant: Participant, member: Membership) -> None:
    participant.membership, participant.proposal = member, None
    participant.save(update_fields=["membership", "proposal"])
    participant.context.participants.filter(proposal=member).update(proposal=None)


def _propose(participant: Participant, member: Membership | None) -> None:
    if participant.proposal_id != (member and member.pk):
        participant.proposal = member
        Participant.objects.filter(pk=participant.pk, membership=None).update(proposal=member)


def _set_role(member: Membership, role: str) -> None:
    with suppress(Refused):  # the course's last instructor stays one
        members.place(member, role=role, group=member.group)
        member.role = role
