"""Which account an LMS login opens.

An address, a name or a number in a launch opens none. A login gets an account by creating it, by showing that it
holds it, or, if nobody has used the account yet, by an instructor's word.
"""

from django.core.cache import cache
from django.utils import timezone
from django.utils.translation import gettext as _

from courses.accounts import codes, names
from courses.errors import Refused
from courses.models import User
from lti.hashing import digest
from lti.models import Identity, Participant, Platform
from lti.protocol.messages import Person

CODE_SECONDS = 600


def identities(platform: Platform, subject: str) -> list[Identity]:
    """Newest first. There are several where separate lists gave one person separate accounts."""
    return list(platform.identities.filter(subject=subject).select_related("user").order_by("-pk"))


def connect(platform: Platform, subject: str, user: User) -> None:
    platform.identities.update_or_create(subject=subject, user=user, defaults={"account_hash": Identity.hash_of(user)})


def create(platform: Platform, person: Person | Participant, taken: set[str] | None = None) -> User:
    """The account gets the address only if no other has it. `taken` is `names.names_in_use()`, for many calls."""
    taken = names.names_in_use() if taken is None else taken
    email = "" if person.email in taken else person.email
    first, last = person.first_name, person.last_name
    user = User.objects.create_user(
        names.login_name(wanted=email, first_name=first, last_name=last, taken=taken),
        email=email,
        first_name=first,
        last_name=last,
        matriculation=person.matriculation,
    )
    connect(platform, person.subject, user)
    return user


def may_be_handed_to(user: User, participant: Participant) -> bool:
    """Whether an instructor's word is enough. With another address, its reader could take the account back later."""
    privileged = user.can_teach or user.is_administrator or user.verified
    held = user.in_use or user.lms_identities.exists()
    return user.is_active and not (privileged or held) and user.email in ("", participant.email)


def enter(platform: Platform, subject: str, user: User) -> None:
    """Call whenever a login uses its account."""
    if not user.is_active:
        raise Refused(_("This account is blocked."))
    if user.in_use:
        return
    # Other courses may have listed this address, and have not vouched for the login that now takes the account.
    vouched = Participant.objects.filter(context__platform=platform, subject=subject, membership__user=user)
    user.memberships.exclude(pk__in=vouched.values("membership")).update(locked=True)
    user.last_login = timezone.now()
    user.save(update_fields=["last_login"])


def issue_code(user: User) -> str:
    """Proof of holding an account, to carry into a frame, where there is no session."""
    code = codes.generate(codes.ACCESS_LENGTH)
    cache.set(_code_key(code), (user.pk, Identity.hash_of(user)), CODE_SECONDS)
    return codes.grouped(code)


def redeem_code(code: str) -> User:
    pk, account_hash = cache.get(_code_key(code), (None, None))
    user = User.objects.filter(pk=pk).first()
    if not (user and cache.delete(_code_key(code)) and account_hash == Identity.hash_of(user)):
        raise Refused(_("This code is not right, or it has expired."))
    return user


def _code_key(code: str) -> str:
    return "lti-code:" + digest(codes.normalise(code))
