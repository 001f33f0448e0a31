"""Who an LMS's person seems to be among those already in the course. This only ever proposes."""

from dataclasses import dataclass

from courses.enrolment.matching import name_key, number_key
from courses.models import Membership, Role, User
from lti.models import Context, Participant


@dataclass(frozen=True)
class Likeness:
    member: Membership
    by_name: bool = False


@dataclass(frozen=True)
class Unmatched:
    """The members whom nobody in this LMS course is matched to. Removed ones count, or they could return as new."""

    has_students: bool
    _by_key: dict[object, list[Membership]]

    @classmethod
    def load(cls, context: Context) -> "Unmatched":
        unmatched = context.course.memberships.exclude(lms_participants__context=context).filter(anonymisation=None)
        members = list(unmatched.select_related("user").order_by("pk"))
        by_key: dict[object, list[Membership]] = {}
        for member in members:
            for key in _keys(member.user):
                by_key.setdefault((member.is_student, key), []).append(member)
        return cls(any(member.is_student for member in members), by_key)

    def like(self, participant: Participant) -> Likeness | None:
        fields = {name: getattr(participant, name) for name in ("first_name", "last_name", "email", "matriculation")}
        described = User(**fields)
        for key in _keys(described):
            found = self._by_key.get((participant.role == Role.STUDENT, key), [])
            if key[0] == "name":
                found = [member for member in found if not _numbers_differ(member.user, described)]
            if found:
                return Likeness(found[0], by_name=key[0] == "name")
        return None


def _keys(user: User) -> list[tuple[str, object]]:
    keys = [("email", user.email), ("number", number_key(user.matriculation)), ("name", name_key(user))]
    return [(kind, value) for kind, value in keys if value]


def _numbers_differ(one: User, other: User) -> bool:
    return len({number_key(one.matriculation), number_key(other.matriculation)} - {""}) == 2
