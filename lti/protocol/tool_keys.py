"""The keys with which Nachweis signs."""

import secrets
from datetime import timedelta
from functools import lru_cache

import jwt
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from django.db.models import Q, QuerySet
from django.utils import timezone
from jwt.algorithms import RSAAlgorithm

from lti.models import ToolKey
from lti.protocol.messages import Json

OVERLAP = timedelta(days=1)
LIFE = timedelta(minutes=5)


def current() -> ToolKey:
    return ToolKey.objects.filter(retired_at=None).first() or _generate()


def published() -> QuerySet[ToolKey]:
    current()
    return ToolKey.objects.filter(Q(retired_at=None) | Q(retired_at__gt=timezone.now() - OVERLAP))


def rotate(*, withdraw: bool) -> None:
    """Sign with a new key. Unless withdrawn, the old ones stay published for messages that are on their way."""
    older = ToolKey.objects.filter(pk__lt=_generate().pk)
    if withdraw:
        older.delete()
    else:
        older.filter(retired_at=None).update(retired_at=timezone.now(), private_pem="")


def sign(claims: Json) -> str:
    key, now = current(), timezone.now()
    # Dated back a little, for a platform whose clock is behind.
    times = {"iat": now - timedelta(seconds=5), "exp": now + LIFE}
    return jwt.encode({**claims, **times}, _private(key.private_pem), "RS256", headers={"kid": key.kid})


@lru_cache(maxsize=1)
def _private(pem: str) -> rsa.RSAPrivateKey:
    key = serialization.load_pem_private_key(pem.encode(), None)
    assert isinstance(key, rsa.RSAPrivateKey)
    return key


def _generate() -> ToolKey:
    key, kid = rsa.generate_private_key(public_exponent=65537, key_size=2048), secrets.token_hex(12)
    pem = key.private_bytes(serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    numbers = RSAAlgorithm.to_jwk(key.public_key(), as_dict=True)
    public = {"kty": "RSA", "alg": "RS256", "use": "sig", "kid": kid, "n": numbers["n"], "e": numbers["e"]}
    return ToolKey.objects.create(kid=kid, private_pem=pem.decode(), public_jwk=public)
