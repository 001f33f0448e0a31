from lti.models.course import Context, Link, Origin, Participant
from lti.models.grades import Column, Delivery
from lti.models.platform import Identity, Launch, Platform, RegistrationInvitation, ToolKey

__all__ = [
    "Column",
    "Context",
    "Delivery",
    "Identity",
    "Launch",
    "Link",
    "Origin",
    "Participant",
    "Platform",
    "RegistrationInvitation",
    "ToolKey",
]
