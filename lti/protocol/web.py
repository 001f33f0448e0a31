"""Requests to a platform: limited in time and size, and never redirected."""

import json
import re
import time
from dataclasses import dataclass
from typing import Any
from urllib.parse import urlencode, urljoin, urlsplit

import requests
import urllib3
from django.conf import settings

from lti.errors import LmsFailure, Problem
from lti.protocol.messages import text

TIMEOUT = 10.0
MAX_BYTES = 20_000_000
_LOOPBACK = ("localhost", "127.0.0.1", "::1")


@dataclass(frozen=True)
class Reply:
    body: bytes
    next_url: str

    def json(self) -> Any:
        try:
            return json.loads(self.body)
        except (ValueError, RecursionError) as error:
            raise LmsFailure(Problem.UNREADABLE, "not JSON") from error


def is_allowed(url: str) -> bool:
    """HTTPS, or for a trial on one machine HTTP to that machine."""
    try:
        parts = urlsplit(url)
    except ValueError:
        return False
    if not re.fullmatch(r"([\w.-]+|\[[0-9a-f:]+\])(:[0-9]{1,5})?", parts.netloc, re.ASCII) or re.search(r"\s", url):
        return False
    on_trial = not settings.PUBLIC_URL.startswith("https:")
    return parts.scheme == "https" or (parts.scheme == "http" and on_trial and parts.hostname in _LOOPBACK)


def origin(url: str) -> str:
    return "://".join(urlsplit(url)[:2]).lower()


def with_query(url: str, parameters: dict[str, str]) -> str:
    parts = urlsplit(url)
    return parts._replace(query="&".join(filter(None, [parts.query, urlencode(parameters)]))).geturl()


def next_link(header: str) -> str:
    for url, parameters in re.findall(r"<([^>]*)>([^<]*)", header):
        relation = re.search(r';\s*rel\s*=\s*(?:"([^"]*)"|([^\s;,]+))', parameters, re.IGNORECASE)
        if relation and "next" in (relation[1] or relation[2] or "").lower().split():
            return str(url).strip()
    return ""


def call(method: str, url: str, *, headers: dict[str, str], data: str | dict[str, str] | None = None) -> Reply:
    """Raises `LmsFailure` unless the answer is a 2xx."""
    if not is_allowed(url):
        raise LmsFailure(Problem.ADDRESS, text(url))
    deadline = time.monotonic() + TIMEOUT
    # Canvas turns away requests that do not say who sends them.
    headers = {"User-Agent": "Nachweis", "Accept": "application/json", **headers}
    try:
        with requests.request(
            method, url, headers=headers, data=data, timeout=TIMEOUT, allow_redirects=False, stream=True
        ) as response:
            body = _read(response, deadline)
        following = next_link(response.headers.get("Link", ""))
        reply = Reply(body, urljoin(url, following) if following else "")
    except (requests.RequestException, urllib3.exceptions.HTTPError, ValueError) as error:
        raise LmsFailure(Problem.UNREACHABLE, type(error).__name__) from error
    status = response.status_code
    if 200 <= status < 300:
        return reply
    problem = Problem.FAULT if status >= 500 else Problem.NEWER if status == 409 else Problem.REFUSED
    if status in (408, 429, 502, 503, 504):
        problem = Problem.UNREACHABLE
    said = text(body[:1000].decode(errors="replace"))
    # Moodle explains itself in the status line; a whole error page explains nothing.
    said = text(response.reason) if said.startswith("<") or not said else said
    raise LmsFailure(problem, f"HTTP {status}: {said}", status=status)


def _read(response: requests.Response, deadline: float) -> bytes:
    """The library's time-out is for each read, so it would never end an answer that trickles in."""
    body = bytearray()
    while chunk := response.raw.read1(65536, decode_content=True):
        body += chunk
        if time.monotonic() > deadline:
            raise requests.Timeout
        if len(body) > MAX_BYTES:
            raise LmsFailure(Problem.UNREADABLE, "too large")
    return bytes(body)
