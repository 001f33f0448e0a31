"""Dynamic registration. It makes this server fetch an address that the caller chose, so it needs an invitation."""

import json
from datetime import timedelta
from urllib.parse import urlsplit

from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from courses.errors import Refused
from lti.errors import LmsFailure, Problem
from lti.hashing import digest, new_secret
from lti.models import Platform, RegistrationInvitation
from lti.protocol import services, web
from lti.protocol.addresses import Addresses
from lti.protocol.messages import LINK_REQUEST, PICK_REQUEST, Json, identifier, mapping, text

INVITATION_LIFE = timedelta(days=7)
TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration"
_ENDPOINTS = {"login_url": "authorization_endpoint", "token_url": "token_endpoint", "keys_url": "jwks_uri"}


def invite(name: str) -> str:
    code = new_secret()
    RegistrationInvitation.objects.create(
        name=name, code_hash=digest(code), expires_at=timezone.now() + INVITATION_LIFE
    )
    return code


def open_invitations() -> QuerySet[RegistrationInvitation]:
    return RegistrationInvitation.objects.filter(used=False, expires_at__gt=timezone.now())


def invitation_for(code: str) -> RegistrationInvitation:
    if invitation := open_invitations().filter(code_hash=digest(code)).first():
        return invitation
    raise Refused(_("This invitation has been used, withdrawn or has expired. Ask the administrator for a new one."))


def register(code: str, *, configuration_url: str, token: str, tool: Addresses) -> Platform:
    """An attempt that fails leaves the invitation open."""
    invitation = invitation_for(code)
    if not open_invitations().filter(pk=invitation.pk).update(used=True):
        raise Refused(_("This invitation is being used right now."))
    try:
        return _register(invitation.name, configuration_url, token, tool)
    except (LmsFailure, Refused) as failure:
        RegistrationInvitation.objects.filter(pk=invitation.pk).update(used=False)
        raise Refused(str(failure)) from failure


def _register(name: str, configuration_url: str, token: str, tool: Addresses) -> Platform:
    headers = {"Authorization": f"Bearer {token}"} if token else {}
    offer = mapping(web.call("GET", configuration_url, headers=headers).json())
    for field in ("issuer", "registration_endpoint", *_ENDPOINTS.values()):
        if not text(offer.get(field)):
            raise LmsFailure(Problem.UNREADABLE, f"no {field}")
    urls = {ours: text(offer[theirs], 1000) for ours, theirs in _ENDPOINTS.items()}
    for url in urls.values():
        if not web.is_allowed(url):
            raise LmsFailure(Problem.ADDRESS, url)

    headers["Content-Type"] = "application/json"
    request = json.dumps(_description(tool, offer.get("scopes_supported")))
    answer = mapping(web.call("POST", text(offer["registration_endpoint"]), headers=headers, data=request).json())
    issuer, client_id = identifier(offer["issuer"]), identifier(answer.get("client_id"))
    if not (issuer and client_id):
        raise LmsFailure(Problem.UNREADABLE, "no issuer or client_id")
    deployment = identifier(mapping(answer.get(TOOL)).get("deployment_id") or answer.get("deployment_id"))
    details = {
        "name": name,
        "deployment_ids": [deployment] if deployment else [],
        "audience": text(offer.get("authorization_server"), 1000),
        **urls,
    }
    platform, created = Platform.objects.get_or_create(issuer=issuer, client_id=client_id, defaults=details)
    if not created:
        raise Refused(_("An LMS with this issuer and client ID is already connected."))
    return platform


def _description(tool: Addresses, supported: object) -> Json:
    wanted = [services.SCORES, services.COLUMNS, services.READ_COLUMNS, services.MEMBERS]
    picker = {"type": PICK_REQUEST, "target_link_uri": tool.pick, "label": "Nachweis"}
    return {
        "application_type": "web",
        "client_name": "Nachweis",
        "response_types": ["id_token"],
        "grant_types": ["client_credentials", "implicit"],
        "token_endpoint_auth_method": "private_key_jwt",
        "initiate_login_uri": tool.login,
        "redirect_uris": [tool.launch, tool.pick],
        "jwks_uri": tool.keys,
        "scope": " ".join(scope for scope in wanted if not isinstance(supported, list) or scope in supported),
        TOOL: {
            "domain": urlsplit(tool.launch).netloc,
            "target_link_uri": tool.launch,
            "claims": ["iss", "sub", "name", "given_name", "family_name", "email"],
            "messages": [
                {"type": LINK_REQUEST, "target_link_uri": tool.launch},
                {**picker, "placements": ["assignment_selection", "link_selection"]},
            ],
            "https://canvas.instructure.com/lti/privacy_level": "public",
        },
    }
