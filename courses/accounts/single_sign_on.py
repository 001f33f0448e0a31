"""Which account a person gets who comes from the university's OpenID Connect provider for the first time."""

import logging
from typing import Any

from django.conf import settings
from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _

from courses.accounts import names, trust
from courses.errors import Refused
from courses.models import User

logger = logging.getLogger(__name__)


def account_for(claims: dict[str, Any]) -> User:
    def claim(name: str, limit: int) -> str:
        return str(claims.get(name) or "").strip()[:limit]

    vouched = settings.OIDC_TRUST_EMAIL or claims.get("email_verified") in (True, "true")
    email = claim("email", 254).lower()
    login = claim(settings.OIDC_LOGIN_CLAIM, 254).lower()
    with transaction.atomic():
        user = User.objects.filter(email=email).first() if email else None
        if user and not vouched:
            raise Refused(_("Your university did not confirm your email address. Sign in with your password."))
        if user is None and login:
            # An account that has an address belongs to whoever reads that mail, whatever its login name.
            user = User.objects.filter(username=login, email="").first()
        if user is None:
            person = {"first_name": claim("given_name", 150), "last_name": claim("family_name", 150)}
            user = names.save_new(User(username=login, email=email if vouched else "", **person))
        if user.socialaccount_set.exists():  # type: ignore[attr-defined]
            raise Refused(_("Your address belongs to the account of another university login. Ask the administrator."))
        if not user.verified:
            user.set_unusable_password()  # whoever set it never proved to be this person
        if vouched and not user.email:
            user.email = email
        trust.verify(user)
    return user


def failed(request: HttpRequest, cause: object) -> HttpResponse:
    logger.warning("Sign-in through OpenID Connect failed: %s", cause)
    messages.error(request, _("The sign-in through your university did not succeed. Please try again."))
    return redirect("account_login")
