"""A platform's services for grades (AGS) and rosters (NRPS). Every function may raise `LmsFailure`."""

import json
import re
import time
from collections.abc import Iterator
from datetime import datetime
from decimal import Decimal
from typing import Any
from urllib.parse import urlsplit

from django.core.cache import cache

from lti.errors import LmsFailure, Problem
from lti.hashing import digest, new_secret
from lti.models import Platform
from lti.protocol import tool_keys, web
from lti.protocol.messages import Json, Person, mapping, text

SCORES = "https://purl.imsglobal.org/spec/lti-ags/scope/score"
COLUMNS = "https://purl.imsglobal.org/spec/lti-ags/scope/lineitem"
READ_COLUMNS = "https://purl.imsglobal.org/spec/lti-ags/scope/lineitem.readonly"
MEMBERS = "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly"
_COLUMN = "application/vnd.ims.lis.v2.lineitem+json"
# For all pages of one list together.
LIST_SECONDS = 120


def post_score(
    platform: Platform,
    column_url: str,
    *,
    subject: str,
    points: Decimal,
    max_points: Decimal,
    stamp: datetime,
    submitted_at: datetime,
) -> None:
    if platform.wants_fractions:
        points, max_points = points / max_points, Decimal(1)
    score = {
        "userId": subject,
        "scoreGiven": float(points),
        "scoreMaximum": float(max_points),
        "timestamp": stamp.isoformat(timespec="milliseconds"),
        "activityProgress": "Completed",
        "gradingProgress": "FullyGraded",
        "submission": {"submittedAt": submitted_at.isoformat(timespec="milliseconds")},
        # Or Canvas would count every correction and retry as another attempt.
        "https://canvas.instructure.com/lti/submission": {"new_submission": False},
    }
    if not web.is_allowed(column_url):
        raise LmsFailure(Problem.ADDRESS, column_url)
    parts = urlsplit(column_url)
    url = parts._replace(path=parts.path.rstrip("/") + "/scores").geturl()
    _call(platform, SCORES, "POST", url, "application/vnd.ims.lis.v1.score+json", score)


def columns(platform: Platform, url: str) -> list[Json]:
    def read(scope: str) -> list[Json]:
        pages = _pages(platform, scope, url, "application/vnd.ims.lis.v2.lineitemcontainer+json")
        return [mapping(column) for page in pages for column in _listed(page)]

    try:
        return read(COLUMNS)
    except LmsFailure as failure:
        if failure.problem != Problem.NOT_ALLOWED:
            raise
    return read(READ_COLUMNS)


def column(platform: Platform, url: str) -> Json:
    return mapping(_call(platform, COLUMNS, "GET", url, _COLUMN).json())


def create_column(platform: Platform, columns_url: str, fields: Json) -> Json:
    return mapping(_call(platform, COLUMNS, "POST", columns_url, _COLUMN, fields).json())


def update_column(platform: Platform, url: str, fields: Json) -> None:
    _call(platform, COLUMNS, "PUT", url, _COLUMN, fields)


def members(platform: Platform, url: str) -> list[Person]:
    """The active members from all pages, or a failure: never a part of them."""
    pages = _pages(platform, MEMBERS, url, "application/vnd.ims.lti-nrps.v2.membershipcontainer+json")
    people = [
        Person.read(row, subject=row.get("user_id"), roles=row.get("roles"), number=row.get("lis_person_sourcedid"))
        for page in pages
        for row in map(mapping, _listed(mapping(page).get("members")))
        if text(row.get("status")).lower() in ("", "active")
    ]
    if not all(person.subject for person in people):
        raise LmsFailure(Problem.UNREADABLE, "a member has no user_id")
    return people


def _listed(value: object) -> list[Any]:
    if not isinstance(value, list):
        raise LmsFailure(Problem.UNREADABLE, "no list")
    return value


def _pages(platform: Platform, scope: str, url: str, media_type: str) -> Iterator[Any]:
    seen, deadline = set(), time.monotonic() + LIST_SECONDS
    while True:
        seen.add(url)
        reply = _call(platform, scope, "GET", url, media_type)
        yield reply.json()
        if not reply.next_url:
            return
        if web.origin(reply.next_url) != web.origin(url):
            raise LmsFailure(Problem.ADDRESS, text(reply.next_url))  # the token must not leave this host
        if reply.next_url in seen or time.monotonic() > deadline:
            raise LmsFailure(Problem.UNREADABLE, "the pages do not end")
        url = reply.next_url


def _call(
    platform: Platform, scope: str, method: str, url: str, media_type: str, body: Json | None = None
) -> web.Reply:
    def attempt(token: str) -> web.Reply:
        headers = {"Authorization": f"Bearer {token}"}
        if body is None:
            return web.call(method, url, headers={**headers, "Accept": media_type})
        headers |= {"Content-Type": media_type, "Accept": f"{media_type}, application/json"}
        return web.call(method, url, headers=headers, data=json.dumps(body))

    key = "lti-token:" + digest(repr((platform.pk, platform.issuer, platform.client_id, platform.token_url, scope)))
    if token := cache.get(key):
        try:
            return attempt(token)
        except LmsFailure as failure:
            if failure.status != 401:
                raise
    token, seconds = _new_token(platform, scope)
    cache.set(key, token, seconds - 60)
    return attempt(token)


def _new_token(platform: Platform, scope: str) -> tuple[str, int]:
    """For one scope only, so that a platform which has withdrawn another does not refuse this one too."""
    client = platform.client_id
    assertion = {"iss": client, "sub": client, "aud": platform.audience or platform.token_url, "jti": new_secret()}
    request = {
        "grant_type": "client_credentials",
        "client_assertion_type": "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
        "client_assertion": tool_keys.sign(assertion),
        "scope": scope,
    }
    try:
        answer = mapping(web.call("POST", platform.token_url, headers={}, data=request).json())
    except LmsFailure as failure:
        if "invalid_scope" in failure.detail:
            raise LmsFailure(Problem.NOT_ALLOWED, scope) from failure
        problem = Problem.UNREACHABLE if failure.problem in (Problem.UNREACHABLE, Problem.FAULT) else Problem.NO_TOKEN
        raise LmsFailure(problem, failure.detail) from failure
    if scope not in text(answer.get("scope", scope)).split():
        raise LmsFailure(Problem.NOT_ALLOWED, scope)
    token, seconds = text(answer.get("access_token"), 16000), text(answer.get("expires_in"), 6)
    if not re.fullmatch("[!-~]+", token):
        raise LmsFailure(Problem.NO_TOKEN, "no access_token")
    return token, min(int(seconds), 3600) if seconds.isdecimal() else 300
