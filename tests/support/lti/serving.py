"""A small HTTP server on loopback, for the platforms that the tests start."""

import json
import threading
from dataclasses import dataclass, field
from functools import cache
from html import escape
from html.parser import HTMLParser
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlsplit

from cryptography.hazmat.primitives.asymmetric import rsa

LTI = "https://purl.imsglobal.org/spec/lti/claim/"
DL = "https://purl.imsglobal.org/spec/lti-dl/claim/"
AGS = "https://purl.imsglobal.org/spec/lti-ags/"
NRPS = "https://purl.imsglobal.org/spec/lti-nrps/"
ROLES = "http://purl.imsglobal.org/vocab/lis/v2/"
LEARNER, INSTRUCTOR = ROLES + "membership#Learner", ROLES + "membership#Instructor"


@cache
def rsa_key(name):
    return rsa.generate_private_key(public_exponent=65537, key_size=2048)


@dataclass
class Asked:
    method: str
    path: str
    query: dict
    headers: object
    body: str

    @property
    def form(self):
        return dict(parse_qsl(self.body))

    @property
    def json(self):
        return json.loads(self.body)


@dataclass
class Answer:
    """A body that is no text goes as JSON."""

    body: object = ""
    status: int = 200
    headers: dict = field(default_factory=dict)


class Served:
    """Subclasses define `answer(asked)`."""

    def __init__(self):
        self.asked, self.faults = [], []
        platform = self

        class Handler(BaseHTTPRequestHandler):
            def respond(self):
                url, body = urlsplit(self.path), self.rfile.read(int(self.headers.get("Content-Length", 0)))
                asked = Asked(self.command, url.path, dict(parse_qsl(url.query)), self.headers, body.decode())
                platform.asked.append(asked)
                try:
                    answer = platform.answer(asked)
                except Exception as error:
                    platform.faults.append(repr(error))
                    answer = Answer(status=500)
                is_text = isinstance(answer.body, str)
                data = (answer.body if is_text else json.dumps(answer.body)).encode()
                kind = "text/html; charset=utf-8" if is_text else "application/json"
                try:
                    self.send_response(answer.status)
                    for name, value in {"Content-Type": kind, "Content-Length": len(data), **answer.headers}.items():
                        self.send_header(name, value)
                    self.end_headers()
                    platform.write(self.wfile, data)
                except ConnectionError:
                    return  # Nachweis gave up waiting

            do_GET = do_POST = do_PUT = respond

            def log_message(self, *args):
                pass

        self._server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
        self.url = f"http://127.0.0.1:{self._server.server_port}"
        threading.Thread(target=self._server.serve_forever, args=(0.005,), daemon=True).start()

    def write(self, stream, data):
        stream.write(data)

    def stop(self):
        self._server.shutdown()
        self._server.server_close()
        assert self.faults == []


def self_posting_form(action, fields):
    inputs = "".join(f'<input type="hidden" name="{name}" value="{escape(value)}">' for name, value in fields.items())
    return f'<form method="post" action="{escape(action)}">{inputs}</form><script>document.forms[0].submit()</script>'


def form_in(html):
    """The action of a page's first form, and the page's hidden fields."""
    actions, fields = [], {}

    class Reader(HTMLParser):
        def handle_starttag(self, tag, attributes):
            found = dict(attributes)
            if tag == "form":
                actions.append(found.get("action"))
            elif tag == "input" and found.get("type") == "hidden":
                fields[found["name"]] = found.get("value")

    Reader().feed(html)
    return actions[0], fields
