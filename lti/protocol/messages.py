"""Reading what a platform says. Any claim may be absent or of the wrong type."""

import re
from dataclasses import dataclass
from typing import Any

from django.core.exceptions import ValidationError
from django.core.validators import validate_email

from courses.models import Role

Json = dict[str, Any]
LTI = "https://purl.imsglobal.org/spec/lti/claim/"
DEEP_LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/"
GRADES = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint"
ROSTER = "https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice"
VERSION = "1.3.0"
LINK_REQUEST = "LtiResourceLinkRequest"
PICK_REQUEST = "LtiDeepLinkingRequest"
ASSIGNMENT_PARAMETER = "nachweis_assignment"
_COURSE_ROLE = re.compile(r"(?:https?://purl\.imsglobal\.org/vocab/lis/v2/membership[#/])?(\w+)(?:#(\w+))?")


def text(value: object, limit: int = 2000) -> str:
    if isinstance(value, bool) or not isinstance(value, str | int):
        return ""
    return re.sub("[\0-\x1f\ud800-\udfff]+", " ", str(value)).strip()[:limit]


def identifier(value: object) -> str:
    """Empty unless it can be stored as it is: a shortened id could be somebody else's."""
    return str(value) if text(value, 255) == str(value) else ""


def mapping(value: object) -> Json:
    return value if isinstance(value, dict) else {}


def sequence(value: object) -> list[Any]:
    return value if isinstance(value, list) else []


def role_of(roles: object) -> Role | None:
    """Only roles in the course count: someone who teaches elsewhere in the university may be a student here."""
    found = [match for role in sequence(roles) if (match := _COURSE_ROLE.fullmatch(text(role)))]
    names = {match[1] for match in found}
    # Canvas gives an assistant the role of instructor too.
    if any((match[2] or match[1]).startswith("TeachingAssistant") or match[2] == "Grader" for match in found):
        return Role.TUTOR
    if names & {"Instructor", "Administrator"}:
        return Role.INSTRUCTOR
    return Role.STUDENT if "Learner" in names else None


@dataclass(frozen=True, kw_only=True)
class Person:
    subject: str
    role: Role | None
    first_name: str
    last_name: str
    email: str
    matriculation: str

    @classmethod
    def read(cls, data: Json, *, subject: object, roles: object, number: object) -> "Person":
        first, last = text(data.get("given_name"), 150), text(data.get("family_name"), 150)
        if not (first or last):
            first, _, last = text(data.get("name"), 150).rpartition(" ")
        email, matriculation = text(data.get("email"), 254).lower(), text(number, 64)
        try:
            validate_email(email)
        except ValidationError:
            email = ""
        return cls(
            subject=identifier(subject),
            role=role_of(roles),
            first_name=first,
            last_name=last,
            email=email,
            # A variable that the platform could not fill in comes as its name.
            matriculation="" if matriculation.startswith("$") else matriculation,
        )

    @property
    def name(self) -> str:
        return f"{self.first_name} {self.last_name}".strip() or self.email


@dataclass(frozen=True, kw_only=True)
class Message:
    kind: str
    version: str
    deployment_id: str
    person: Person
    language: str
    context_key: str
    context_title: str
    link_key: str
    link_title: str
    assignment_id: int | None
    column_url: str
    columns_url: str
    roster_url: str
    picking: Json

    @classmethod
    def read(cls, claims: Json) -> "Message":
        context, link, lis, custom, presentation = (
            mapping(claims.get(LTI + name))
            for name in ("context", "resource_link", "lis", "custom", "launch_presentation")
        )
        grades, assignment = mapping(claims.get(GRADES)), text(custom.get(ASSIGNMENT_PARAMETER))
        return cls(
            kind=text(claims.get(LTI + "message_type"), 100),
            version=text(claims.get(LTI + "version")),
            deployment_id=identifier(claims.get(LTI + "deployment_id")),
            person=Person.read(
                claims, subject=claims.get("sub"), roles=claims.get(LTI + "roles"), number=lis.get("person_sourcedid")
            ),
            language=text(presentation.get("locale") or claims.get("locale"), 2).lower(),
            context_key=identifier(context.get("id")),
            context_title=text(context.get("title") or context.get("label") or context.get("id"), 200),
            link_key=identifier(link.get("id")),
            link_title=text(link.get("title"), 200),
            assignment_id=int(assignment) if re.fullmatch("[0-9]{1,18}", assignment) else None,
            column_url=text(grades.get("lineitem")),
            columns_url=text(grades.get("lineitems")),
            roster_url=text(mapping(claims.get(ROSTER)).get("context_memberships_url")),
            picking=mapping(claims.get(DEEP_LINKING + "deep_linking_settings")),
        )

    @property
    def is_picking(self) -> bool:
        return self.kind == PICK_REQUEST

    @property
    def return_url(self) -> str:
        return text(self.picking.get("deep_link_return_url"), 8000)
