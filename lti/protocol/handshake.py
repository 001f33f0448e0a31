"""The OpenID Connect exchange that opens every launch. Each check that fails raises `Refused` with its cause."""

from collections.abc import Mapping
from datetime import timedelta
from typing import Any

import jwt
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from courses.errors import Refused
from lti.errors import LmsFailure
from lti.hashing import digest, new_secret
from lti.models import Launch, Platform
from lti.protocol import platform_keys, web
from lti.protocol.messages import LINK_REQUEST, PICK_REQUEST, VERSION, Json, Message, text

ANSWER_WITHIN = timedelta(minutes=10)
FINISH_WITHIN = timedelta(hours=1)
CLOCK_SKEW = timedelta(seconds=60)


def platform_for(parameters: Mapping[str, Any]) -> Platform:
    issuer, client_id = text(parameters.get("iss")), text(parameters.get("client_id"))
    if not (issuer and parameters.get("login_hint")):
        raise Refused(_("This address is for an LMS. Open Nachweis through a link in your course there."))
    found = list(Platform.objects.filter(issuer=issuer, **({"client_id": client_id} if client_id else {})))
    if len(found) > 1:
        found = [each for each in found if parameters.get("lti_deployment_id") in each.deployment_ids]
    if len(found) != 1:
        raise Refused(
            _("This LMS is not connected to Nachweis (issuer “%(issuer)s”, client ID “%(client)s”).")
            % {"issuer": issuer[:255], "client": client_id[:255]}
        )
    _check_enabled(found[0])
    return found[0]


def begin(platform: Platform, parameters: Mapping[str, Any], *, redirect_uri: str, browser: str) -> tuple[Launch, str]:
    """Return the launch and where to send the browser. `browser` is a secret that it keeps in a cookie."""
    launch = Launch.objects.create(
        platform=platform, state=new_secret(), nonce=new_secret(), browser_hash=digest(browser)
    )
    request = {
        "scope": "openid",
        "response_type": "id_token",
        "response_mode": "form_post",
        "prompt": "none",
        "client_id": platform.client_id,
        "redirect_uri": redirect_uri,
        "state": launch.state,
        "nonce": launch.nonce,
        **{name: parameters[name] for name in ("login_hint", "lti_message_hint") if name in parameters},
    }
    return launch, web.with_query(platform.login_url, request)


def accept(state: str, id_token: str) -> str:
    """Check the platform's answer and spend its nonce. Returns the ticket with which the launch goes on."""
    pending = Launch.objects.filter(state=text(state), started_at__gt=timezone.now() - ANSWER_WITHIN)
    launch = pending.select_related("platform").first()
    if launch is None:
        raise Refused(_("This launch was not started here, or it took too long."))
    _check_enabled(launch.platform)
    claims = _decode(launch.platform, id_token)
    if claims["nonce"] != launch.nonce:
        raise Refused(_("This launch has been used before, or belongs to another sign-in (wrong nonce)."))
    message = Message.read(claims)
    _check_message(message)
    _check_deployment(launch.platform, message.deployment_id)
    ticket = new_secret()
    accepted = {"ticket_hash": digest(ticket), "id_token": id_token, "subject": message.person.subject}
    if not pending.filter(ticket_hash=None).update(**accepted):
        raise Refused(_("This launch has been used before (spent nonce)."))
    return ticket


def resume(ticket: str) -> tuple[Launch, Message]:
    running = Launch.objects.filter(started_at__gt=timezone.now() - FINISH_WITHIN).exclude(id_token="")
    launch = running.select_related("platform").filter(ticket_hash=digest(ticket)).first()
    if launch is None:
        raise Refused(_("This launch is already over."))
    _check_enabled(launch.platform)
    # Only a token that `accept` has verified is ever stored.
    return launch, Message.read(jwt.decode(launch.id_token, options={"verify_signature": False}))


def finish(launch: Launch) -> None:
    if not Launch.objects.filter(pk=launch.pk).exclude(id_token="").update(id_token="", subject=""):
        raise Refused(_("This launch is already over."))


def _check_enabled(platform: Platform) -> None:
    if not platform.enabled:
        raise Refused(_("The administrator has switched off the connection to this LMS."))


def _decode(platform: Platform, id_token: str) -> Json:
    try:
        claims = _verify(platform, id_token)
    except jwt.ExpiredSignatureError as error:
        raise Refused(_("The launch has expired. If this happens every time, a server's clock is wrong.")) from error
    except jwt.ImmatureSignatureError as error:
        raise Refused(_("The launch is dated in the future, so a server's clock is wrong.")) from error
    except jwt.InvalidIssuerError as error:
        raise Refused(_("The launch comes from another LMS than the one that began it (wrong issuer).")) from error
    except jwt.InvalidAudienceError as error:
        raise Refused(_("The launch is meant for another tool (wrong audience).")) from error
    except jwt.MissingRequiredClaimError as error:
        raise Refused(_("The launch lacks the claim “%(name)s”.") % {"name": error.claim}) from error
    except (jwt.InvalidSignatureError, jwt.InvalidAlgorithmError) as error:
        raise Refused(_("The launch does not bear the signature of this LMS.")) from error
    except (jwt.PyJWTError, ValueError, TypeError) as error:
        raise Refused(_("The launch could not be read.")) from error
    several = isinstance(claims["aud"], list) and len(claims["aud"]) > 1
    if claims.get("azp", None if several else platform.client_id) != platform.client_id:
        raise Refused(_("The launch is meant for another tool (wrong audience)."))
    return claims


def _verify(platform: Platform, id_token: str) -> Json:
    """The keys are fetched again when they are old or none fits, since a platform may change them at any time."""
    kid = text(jwt.get_unverified_header(id_token).get("kid"))
    if platform_keys.are_fresh(platform) and (claims := _signed_claims(platform, id_token, kid)):
        return claims
    try:
        platform_keys.fetch(platform)
    except LmsFailure as failure:
        platform.refresh_from_db()
        if claims := _signed_claims(platform, id_token, kid):
            return claims
        raise Refused(_("The keys of the LMS could not be fetched. %(cause)s") % {"cause": failure}) from failure
    if claims := _signed_claims(platform, id_token, kid):
        return claims
    raise jwt.InvalidSignatureError


def _signed_claims(platform: Platform, id_token: str, kid: str) -> Json | None:
    for key in platform_keys.candidates(platform, kid):
        try:
            return jwt.decode(
                id_token,
                key,
                algorithms=["RS256"],
                audience=platform.client_id,
                issuer=[platform.issuer],
                leeway=CLOCK_SKEW,
                options={"require": ["exp", "iat", "nonce", "sub"], "verify_sub": False},
            )
        except jwt.InvalidSignatureError:
            continue
    return None


def _check_message(message: Message) -> None:
    if message.version != VERSION or message.kind not in (LINK_REQUEST, PICK_REQUEST):
        raise Refused(_("Nachweis takes LTI 1.3 links and deep linking requests, and this launch is neither."))
    required = {
        "sub": message.person.subject,
        "deployment_id": message.deployment_id,
        "context": message.context_key,
        "resource_link": message.is_picking or message.link_key,
        "deep_link_return_url": not message.is_picking or web.is_allowed(message.return_url),
    }
    for name, value in required.items():
        if not value:
            raise Refused(_("The launch lacks the claim “%(name)s”.") % {"name": name})


def _check_deployment(platform: Platform, deployment_id: str) -> None:
    if not platform.deployment_ids:
        with transaction.atomic():
            stored = Platform.objects.select_for_update().get(pk=platform.pk)
            platform.store(deployment_ids=stored.deployment_ids or [deployment_id])
    if deployment_id not in platform.deployment_ids:
        platform.store(refused_deployment=deployment_id)
        raise Refused(_("The administrator has not allowed the deployment “%(id)s”.") % {"id": deployment_id})
