"""The keys with which a platform signs."""

from datetime import timedelta

from cryptography.hazmat.primitives.asymmetric.rsa import RSAPublicKey
from django.db.models import Q
from django.utils import timezone
from jwt import PyJWTError
from jwt.algorithms import RSAAlgorithm

from lti.errors import LmsFailure, Problem
from lti.models import Platform
from lti.protocol import web
from lti.protocol.messages import mapping, sequence, text

FRESH = timedelta(hours=1)
# While the key set cannot be fetched, the stored one serves for this long.
USABLE = timedelta(days=1)
LEASE = timedelta(seconds=25)


def candidates(platform: Platform, kid: str) -> list[RSAPublicKey]:
    """The stored keys that may have signed a token with this key id."""
    if not _younger(platform, USABLE):
        return []
    found = []
    for stored in platform.public_keys:
        if kid in ("", stored["kid"]):
            try:
                found.append(RSAAlgorithm.from_jwk({"kty": "RSA", "n": stored["n"], "e": stored["e"]}))
            except (PyJWTError, ValueError):
                continue
    return [key for key in found if isinstance(key, RSAPublicKey)]


def are_fresh(platform: Platform) -> bool:
    return _younger(platform, FRESH)


def fetch(platform: Platform) -> None:
    """One request at a time waits for a platform, so that a slow one cannot occupy every thread of the server."""
    now = timezone.now()
    free = Q(fetching_until=None) | Q(fetching_until__lte=now)
    if not Platform.objects.filter(free, pk=platform.pk).update(fetching_until=now + LEASE):
        raise LmsFailure(Problem.UNREACHABLE)
    listed = map(mapping, sequence(mapping(web.call("GET", platform.keys_url, headers={}).json()).get("keys")))
    keys = [
        {name: text(key.get(name)) for name in ("kid", "n", "e")}
        for key in listed
        if key.get("kty") == "RSA" and key.get("use", "sig") == "sig"
    ]
    if not keys:
        raise LmsFailure(Problem.UNREADABLE, "no RSA key")
    platform.store(public_keys=keys[:50], keys_fetched_at=now, fetching_until=None)


def _younger(platform: Platform, age: timedelta) -> bool:
    return platform.keys_fetched_at is not None and platform.keys_fetched_at > timezone.now() - age
