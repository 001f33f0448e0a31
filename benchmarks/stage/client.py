"""A student's browser: the requests that the sheet's own script sends, at little cost to the machine."""

import html
import json
import re
import secrets
from collections.abc import Mapping
from dataclasses import dataclass
from http.client import HTTPConnection, HTTPException
from urllib.parse import urlencode, urlsplit


class Failed(Exception):
    """No answer, or not the one expected."""


@dataclass(frozen=True)
class Reply:
    status: int
    location: str
    text: str

    def expect(self, status: int) -> "Reply":
        if self.status != status:
            raise Failed(f"status {self.status} in place of {status}")
        return self

    def find(self, pattern: str) -> str:
        if not (found := re.search(pattern, self.text)):
            raise Failed(f"the page has no {pattern}")
        return html.unescape(found[1])


class Browser:
    """It connects to loopback alone. With a public address, it adds the headers of a TLS proxy."""

    def __init__(self, port: int, public_url: str = "", session: str = "") -> None:
        self.port = port
        token = secrets.token_hex(16)
        self.headers = {"Cookie": f"csrftoken={token}; sessionid={session}", "X-CSRFToken": token}
        if public_url:
            self.headers |= {"Host": urlsplit(public_url).netloc, "Origin": public_url, "X-Forwarded-Proto": "https"}

    def request(self, method: str, path: str, body: bytes | None = None, headers: Mapping[str, str] = {}) -> Reply:
        connection = HTTPConnection("127.0.0.1", self.port, timeout=120)
        try:
            connection.request(method, path, body, {**self.headers, **headers})
            response = connection.getresponse()
            onward = response.headers.get("Location") or response.headers.get("HX-Push-Url", "").removeprefix("false")
            return Reply(response.status, onward, response.read().decode())
        except (OSError, HTTPException) as error:
            raise Failed(repr(error)) from error
        finally:
            connection.close()

    def post(self, path: str, fields: Mapping[str, str], headers: Mapping[str, str] = {}) -> Reply:
        form = {"Content-Type": "application/x-www-form-urlencoded", **headers}
        return self.request("POST", path, urlencode(fields).encode(), form)


class Visitor:
    """One student at one sheet."""

    def __init__(self, browser: Browser, path: str, fields: Mapping[str, str]) -> None:
        self.browser, self.path, self.fields = browser, path, dict(fields)

    def open(self) -> None:
        page = self.browser.request("GET", self.path).expect(200)
        self.draft_path = page.find(r'data-draft="(.*?)"')
        self.send_path = page.find(r'id="sheet"[^>]* action="(.*?)"')
        self.hidden = {name: page.find(rf'name="{name}" value="(.*?)"') for name in ("ticket", "base")}

    def save(self) -> None:
        saved = json.loads(self.browser.post(self.draft_path, self.hidden | self.fields).expect(200).text)
        self.hidden["base"] = json.dumps({key: [text] for key, text in saved["answers"].items()})

    def submit(self, **changes: str) -> str:
        """The address of the submission's page is the acknowledgement. Returns its path."""
        form = {**self.hidden, **self.fields, **changes, "action": "submit"}
        reply = self.browser.post(self.send_path, form, {"HX-Request": "true", "HX-Trigger": "sheet"})
        if "/submissions/" not in reply.location:
            raise Failed(f"status {reply.status}, and sent on to {reply.location!r}")
        self.is_sent_on = reply.status == 302  # and otherwise shown the receipt, while a worker marks
        return reply.location

    def result(self, path: str, *, polling: bool = False) -> Reply | None:
        """The page with the score, or None while it is being marked."""
        headers = {"HX-Request": "true", "HX-Trigger": "waiting" if polling else "sheet"}
        reply = self.browser.request("GET", path, None, headers)
        if reply.status == 204 or 'id="waiting"' in reply.expect(200).text:
            return None
        reply.find('id="(score)"')
        return reply


def submission_id(path: str) -> int:
    return int(path.rstrip("/").rsplit("/", 1)[1])
