"""Carrying out a plan, in a fixed number of statements and with no password hashing."""

import secrets
from collections.abc import Sequence

from django.contrib.auth.hashers import UNUSABLE_PASSWORD_PREFIX
from django.db import transaction

from courses.accounts import names
from courses.enrolment.plan import Entry, Plan, make_plan
from courses.members import lock_course
from courses.models import Course, Group, Membership, User
from courses.roster import Person


def enrol(instructor: Membership, people: Sequence[Person], *, restore: bool = False) -> Plan:
    """Plan again under the course's lock, so that a list confirmed twice adds nobody twice."""
    with transaction.atomic():
        lock_course(instructor.course)
        plan = make_plan(instructor, people, restore=restore)
        _save_accounts(plan.changes)
        _save_memberships(instructor.course, plan.changes)
    return plan


def _save_accounts(entries: list[Entry]) -> None:
    taken = names.names_in_use()
    new, filled = [], []
    for entry in entries:
        if entry.user is None:
            entry.user = _account(entry.person, taken)
            new.append(entry.user)
        elif entry.missing_details:
            for name, value in entry.missing_details.items():
                setattr(entry.user, name, value)
            filled.append(entry.user)
    User.objects.bulk_create(new)
    User.objects.bulk_update(filled, ["first_name", "last_name", "email", "matriculation"], batch_size=200)


def _account(person: Person, taken: set[str]) -> User:
    return User(
        username=names.login_name(
            wanted=person.username or person.email,
            first_name=person.first_name,
            last_name=person.last_name,
            taken=taken,
        ),
        email=person.email,
        first_name=person.first_name,
        last_name=person.last_name,
        matriculation=person.matriculation,
        password=UNUSABLE_PASSWORD_PREFIX + secrets.token_hex(20),
    )


def _save_memberships(course: Course, entries: list[Entry]) -> None:
    wanted = {entry.group for entry in entries if entry.group}
    Group.objects.bulk_create([Group(course=course, name=name) for name in sorted(wanted)], ignore_conflicts=True)
    groups = {group.name: group for group in course.groups.all()}
    new, changed = [], []
    for entry in entries:
        assert entry.user
        if entry.member is None:
            entry.member = Membership(course=course, user=entry.user, role=entry.person.role, locked=entry.locked)
            new.append(entry.member)
        else:
            entry.member.removed_at = None
            changed.append(entry.member)
        if entry.group:
            entry.member.group = groups[entry.group]
    Membership.objects.bulk_create(new)
    Membership.objects.bulk_update(changed, ["group", "removed_at"], batch_size=200)
