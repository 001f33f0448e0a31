"""Login names for people who did not choose one."""

import itertools
import re
import unicodedata

from courses.models import User


def names_in_use() -> set[str]:
    """Everything that can be typed to sign in."""
    return set(itertools.chain.from_iterable(User.objects.values_list("username", "email")))


def login_name(*, wanted: str, first_name: str, last_name: str, taken: set[str]) -> str:
    """The wanted name, or one made from the person's own, with a number if it is taken. Adds it to `taken`."""
    spelled = f"{first_name} {last_name}".casefold().translate({ord("ä"): "ae", ord("ö"): "oe", ord("ü"): "ue"})
    plain = unicodedata.normalize("NFKD", spelled).encode("ascii", "ignore").decode()
    stem = wanted.lower()[:240] or ".".join(re.findall("[a-z0-9]+", plain))[:60] or "student"
    candidates = itertools.chain([stem], (f"{stem}-{number}" for number in itertools.count(2)))
    name = next(candidate for candidate in candidates if candidate not in taken)
    taken.add(name)
    return name


def save_new(user: User) -> User:
    """Store a new account under a free login name. Without a password it has no way in yet."""
    wanted = user.username or user.email
    user.username = login_name(
        wanted=wanted, first_name=user.first_name, last_name=user.last_name, taken=names_in_use()
    )
    if not user.password:
        user.set_unusable_password()
    user.save()
    return user
