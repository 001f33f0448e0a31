from django.conf import settings
from django.http import HttpRequest


def installation(request: HttpRequest) -> dict[str, object]:
    """What this installation offers, for every template."""
    return {
        "mail_enabled": settings.MAIL_ENABLED,
        "oidc_enabled": bool(settings.OIDC_ISSUER),
        "oidc_name": settings.OIDC_NAME,
    }
