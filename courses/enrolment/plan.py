"""What a list would change. The preview shows this plan, and confirming carries it out."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

from django.db.models import Q, TextChoices
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from courses.accounts import trust
from courses.enrolment.matching import Match, Matcher, names_agree, number_key, numbers_differ
from courses.models import Membership, Role, User
from courses.roster import Person

MAX_PEOPLE = 10_000
MAX_GROUP_NAME = 100
MAX_NUMBER = 64


class Action(TextChoices):
    ADD = "add", gettext_lazy("Will be added")
    RESTORE = "restore", gettext_lazy("Will be taken back in")
    UPDATE = "update", gettext_lazy("Will be updated")
    KEEP = "keep", gettext_lazy("Already in the course")
    STAY_REMOVED = "stay_removed", gettext_lazy("Stays removed")
    SKIP = "skip", gettext_lazy("Left out")


@dataclass
class Entry:
    person: Person
    action: Action
    user: User | None = None  # None: an account will be made
    member: Membership | None = None
    group: str = ""  # to move them to
    locked: bool = False
    missing_details: dict[str, str] = field(default_factory=dict)  # those that the account lacks
    notes: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Plan:
    entries: list[Entry]
    unlisted: int  # students of the course whom the list does not name; they stay

    @property
    def counts(self) -> dict[str, int]:
        counted = Counter(entry.action for entry in self.entries)
        return {action.value: counted[action] for action in Action}

    @property
    def changes(self) -> list[Entry]:
        return [entry for entry in self.entries if entry.action in (Action.ADD, Action.RESTORE, Action.UPDATE)]


def make_plan(instructor: Membership, people: Sequence[Person], *, restore: bool) -> Plan:
    members = list(instructor.course.memberships.select_related("user", "group"))
    own_places = Membership.objects.filter(course__in=trust.taught_by(instructor.user))
    emails, logins = {person.email for person in people}, {person.username.lower() for person in people}
    matches = Matcher(
        members,
        known=User.objects.filter(pk__in=own_places.values("user_id")),
        others=User.objects.filter(Q(email__in=emails - {""}) | Q(username__in=logins - {""})),
    ).match(people)

    users = [match.user for match in matches if match.user]
    planner = _Planner(
        members={member.user_id: member for member in members},
        vouched=set(own_places.filter(locked=False).values_list("user_id", flat=True)),
        elsewhere=set(trust.places_elsewhere(instructor.user, users).values_list("user_id", flat=True)),
        emails=set(User.objects.filter(email__in=emails - {""}).values_list("email", flat=True)),
        numbers={number_key(member.user.matriculation) for member in members},
        restore=restore,
    )
    listed = {user.pk for user in users}
    return Plan(
        entries=[planner.entry(person, match) for person, match in zip(people, matches, strict=True)],
        unlisted=sum(m.is_student and not m.removed_at and m.user_id not in listed for m in members),
    )


@dataclass(frozen=True)
class _Planner:
    members: dict[int, Membership]
    vouched: set[int]
    elsewhere: set[int]
    emails: set[str]
    numbers: set[str]
    restore: bool

    def entry(self, person: Person, match: Match) -> Entry:
        user = match.user
        if match.conflict:
            return Entry(person, Action.SKIP, notes=[match.conflict])
        if len(person.matriculation) > MAX_NUMBER:
            return Entry(person, Action.SKIP, notes=[_("The matriculation number is too long.")])
        if user and not user.is_active:
            return Entry(person, Action.SKIP, notes=[_("This account is blocked.")])

        member = self.members.get(user.pk) if user else None
        entry = Entry(person, Action.ADD, user, member)
        groups = [name[:MAX_GROUP_NAME].strip() for name in person.groups]
        if groups and not (member and member.group and member.group.name in groups):
            entry.group = groups[0]
            if len(groups) > 1:
                entry.notes.append(_("Listed in several groups; the first is used."))
        if user:
            entry.missing_details = self._missing_details(person, user)
            entry.notes += _differences(person, user, by_name=match.by_name)
        if member:
            self._settle(entry, member)
        elif user and trust.starts_locked(user, role=person.role, known_to_instructor=user.pk in self.vouched):
            entry.locked = True
            entry.notes.append(_("Has an unconfirmed account, and gets in only with a link from you."))
        return entry

    def _settle(self, entry: Entry, member: Membership) -> None:
        if member.role != entry.person.role:
            entry.notes.append(_("Keeps their role: %(role)s.") % {"role": Role(member.role).label})
        if member.removed_at:
            # An old role is never handed back by a list that names another.
            back = self.restore and member.role == entry.person.role
            entry.action = Action.RESTORE if back else Action.STAY_REMOVED
        else:
            entry.action = Action.UPDATE if entry.missing_details or entry.group else Action.KEEP
        if entry.group and member.group and entry.action != Action.STAY_REMOVED:
            entry.notes.append(_("Moves out of %(group)s.") % {"group": member.group.name})

    def _missing_details(self, person: Person, user: User) -> dict[str, str]:
        offered = {"first_name": person.first_name, "last_name": person.last_name} if not user.last_name else {}
        if number_key(person.matriculation) not in self.numbers:
            offered["matriculation"] = person.matriculation
        # An address opens the account to whoever reads that mail.
        if not (user.in_use or user.can_teach or user.pk in self.elsewhere or person.email in self.emails):
            offered["email"] = person.email
        return {name: value for name, value in offered.items() if value and not getattr(user, name)}


def _differences(person: Person, user: User, *, by_name: bool) -> list[str]:
    notes = [_("Recognised by name alone.")] if by_name else []
    kept = [
        user.name if not names_agree(person, user) else "",
        user.email if person.email and person.email != user.email else "",
        user.matriculation if numbers_differ(person, user) else "",
    ]
    if any(kept):
        notes.append(
            _("The account differs from the list and keeps: %(details)s.") % {"details": ", ".join(filter(None, kept))}
        )
    return notes
