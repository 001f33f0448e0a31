"""Limiting wrong passwords per account.

allauth's own count goes by the typed text and the Host header, which would give one account many allowances.
"""

from allauth.core import ratelimit
from django.db.models import Q
from django.http import HttpRequest

from courses.models import User

# Its rate is in the setting ACCOUNT_RATE_LIMITS.
ACTION = "login_failed"


def count_attempt(request: HttpRequest, login: str) -> bool:
    """Whether the attempt is within the limit. Unknown logins are limited too, or the limit would give them away."""
    login = login.lower()
    pk = User.objects.filter(Q(email=login) | Q(username=login)).order_by("pk").values_list("pk", flat=True).first()
    return bool(ratelimit.consume(request, action=ACTION, key=f"account:{pk}" if pk else f"unknown:{login}"))


def forget_attempts(request: HttpRequest, user: User) -> None:
    """For when the user has proved who they are."""
    ratelimit.clear(request, action=ACTION, key=f"account:{user.pk}")
