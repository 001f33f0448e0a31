"""Stand-ins for Moodle and Canvas. They hold no code of either, only the habits in which the two differ."""

import secrets
import time
from datetime import datetime

import jwt
from jwt.algorithms import RSAAlgorithm

from tests.support.lti.serving import AGS, LTI, NRPS, Answer, Served, rsa_key, self_posting_form

SCOPES = [AGS + "scope/score", AGS + "scope/lineitem", AGS + "scope/lineitem.readonly"]
ROSTER_SCOPE = NRPS + "scope/contextmembership.readonly"
TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration"


class StandIn(Served):
    suffix = ""

    def __init__(self, tool_keys):
        super().__init__()
        self.issuer, self.client_id, self.deployment = self.url, "client-1", "1"
        self.tool_keys, self.key_name, self.scopes = tool_keys, "first", [*SCOPES, ROSTER_SCOPE]
        self.messages, self.tokens, self.columns, self.grades, self.stamps = {}, {}, {}, {}, {}
        self.members, self.attempts, self.registered = [], 0, None
        # Called with each request; it may wait, or return an answer to give instead.
        self.meddle = lambda asked: None

    def settings(self):
        urls = {"login_url": f"{self.url}/auth", "token_url": f"{self.url}/token", "keys_url": f"{self.url}/keys"}
        return {"name": type(self).__name__, "issuer": self.issuer, "client_id": self.client_id, **urls}

    def add_column(self, maximum, **fields):
        number = str(len(self.columns) + 1)
        self.columns[number] = {"id": f"{self.url}/Items/{number}{self.suffix}", "scoreMaximum": maximum, **fields}
        return self.columns[number]["id"]

    def grade(self, subject, column="1"):
        return self.grades.get((column, subject))

    @property
    def scores(self):
        return [asked.json for asked in self.asked if asked.path.endswith("/scores")]

    def login_request(self, claims, sign=None):
        """What the platform's page sends to begin a launch with these claims. None removes a claim."""
        hint = f"Hint {len(self.messages)} &+ü"
        self.messages[hint] = claims, sign or self.sign
        request = {"iss": self.issuer, "client_id": self.client_id, "login_hint": "Login &+ü"}
        return {**request, "lti_message_hint": hint, "target_link_uri": "http://testserver/lti/launch/"}

    def sign(self, claims):
        return jwt.encode(claims, rsa_key(self.key_name), "RS256", headers={"kid": self.key_name})

    def verified(self, token, audience):
        key = jwt.PyJWKSet.from_dict(self.tool_keys)[jwt.get_unverified_header(token)["kid"]]
        return jwt.decode(token, key, ["RS256"], audience=audience, options={"require": ["iat", "exp"]})

    def answer(self, asked):
        if instead := self.meddle(asked):
            return instead
        name, *rest = asked.path.strip("/").split("/")
        if name == "favicon.ico":
            return Answer(status=404)
        if name in ("auth", "keys", "token", "configuration", "registration"):
            return getattr(self, f"_{name}")(asked)
        scopes = self.tokens.get(asked.headers["Authorization"].removeprefix("Bearer "), (None, []))[1]
        if name == "Members":
            assert asked.headers["Accept"] == "application/vnd.ims.lti-nrps.v2.membershipcontainer+json"
            return self._page(asked, self.members, "members") if ROSTER_SCOPE in scopes else Answer(status=401)
        needed = SCOPES[:1] if rest[1:] == ["scores"] else SCOPES[1:] if asked.method == "GET" else SCOPES[1:2]
        if not set(needed) & set(scopes):
            return Answer(status=401)
        if name != "Items" or (self.suffix and asked.query.get("type_id") != "7") or not {*rest[:1]} <= {*self.columns}:
            return Answer(status=404)
        return self._score(rest[0], asked) if rest[1:] == ["scores"] else self._items(asked, *rest)

    def _auth(self, asked):
        fixed = {"scope": "openid", "response_type": "id_token", "response_mode": "form_post", "prompt": "none"}
        assert asked.query.items() >= {**fixed, "login_hint": "Login &+ü"}.items()
        claims, sign = self.messages.pop(asked.query["lti_message_hint"])
        usual = {
            **{"iss": self.issuer, "aud": asked.query["client_id"], "nonce": asked.query["nonce"]},
            **{"iat": int(time.time()), "exp": int(time.time()) + 60},
            **{LTI + "version": "1.3.0", LTI + "deployment_id": self.deployment},
        }
        token = sign({name: value for name, value in {**usual, **claims}.items() if value is not None})
        return Answer(
            self_posting_form(asked.query["redirect_uri"], {"id_token": token, "state": asked.query["state"]})
        )

    def _keys(self, asked):
        public = RSAAlgorithm.to_jwk(rsa_key(self.key_name).public_key(), as_dict=True)
        return Answer({"keys": [{"kty": "EC", "kid": "other"}, {**public, "kid": self.key_name}]})

    def _token(self, asked):
        assert asked.form["grant_type"] == "client_credentials"
        assert asked.form["client_assertion_type"] == "urn:ietf:params:oauth:client-assertion-type:jwt-bearer"
        try:
            assertion = self.verified(asked.form["client_assertion"], f"{self.url}/token")
        except (jwt.PyJWTError, KeyError):
            return Answer({"error": "invalid_client"}, 401)
        assert assertion["iss"] == assertion["sub"] and assertion["jti"]
        wanted = asked.form["scope"].split()
        granted, token = [scope for scope in wanted if scope in self.scopes], secrets.token_hex()
        if granted != wanted and self.refuses_scopes:
            return Answer({"error": "invalid_scope"}, 400)
        self.tokens[token] = assertion["sub"], granted
        return Answer({"access_token": token, "token_type": "Bearer", "expires_in": 3600, "scope": " ".join(granted)})

    def _configuration(self, asked):
        if self.guards_configuration and asked.headers["Authorization"] != "Bearer welcome":
            return Answer(status=401)
        paths = {"authorization_endpoint": "auth", "token_endpoint": "token", "jwks_uri": "keys"}
        urls = {name: f"{self.url}/{path}" for name, path in {**paths, "registration_endpoint": "registration"}.items()}
        return Answer({"issuer": self.issuer, "scopes_supported": self.scopes, **urls})

    def _registration(self, asked):
        if asked.headers["Authorization"] != "Bearer welcome":
            return Answer(status=401)
        self.registered = asked.json
        assert self.registered["token_endpoint_auth_method"] == "private_key_jwt"
        assert "id_token" in self.registered["response_types"]
        deployment = {"deployment_id": self.deployment} if self.names_deployment else {}
        return Answer({**self.registered, "client_id": self.client_id, TOOL: deployment})

    def _items(self, asked, number=None):
        if asked.method == "POST":
            self.add_column(asked.json["scoreMaximum"], **asked.json)
            return Answer(list(self.columns.values())[-1], 201)
        if asked.method == "PUT":
            self.columns[number] = asked.json
        return Answer(self.columns[number]) if number else self._page(asked, list(self.columns.values()))

    def _page(self, asked, rows, key=None):
        start = int(asked.query.get("From", 0))
        page, base = rows[start : start + self.page_size], f"{self.url}{asked.path}?type_id=7&From="
        links = [f'<{base}0>; rel="first"']
        if start + self.page_size < len(rows):
            links.append(f"<{base}{start + self.page_size}>; rel={self.next}")
        return Answer({key: page} if key else page, headers={"Link": ",".join(links)})

    def _score(self, number, asked):
        assert asked.headers["Content-Type"] == "application/vnd.ims.lis.v1.score+json"
        score = asked.json
        place, stamp = (number, score["userId"]), datetime.fromisoformat(score["timestamp"])
        assert stamp.tzinfo and score["activityProgress"] and score["scoreMaximum"] > 0
        if refusal := self.refusal(stamp.timestamp(), self.stamps.get(place, 0)):
            return refusal
        self.stamps[place] = stamp.timestamp()
        self.attempts += score.get("https://canvas.instructure.com/lti/submission", {}).get("new_submission", True)
        counts = "scoreGiven" in score and score["gradingProgress"] in self.counted
        maximum = self.columns[number]["scoreMaximum"]
        self.grades[place] = round(score["scoreGiven"] / score["scoreMaximum"] * maximum, 5) if counts else None
        return Answer()


class Moodle(StandIn):
    suffix, page_size, next = "?type_id=7", 2, '"next"'
    counted = ("FullyGraded",)
    refuses_scopes, guards_configuration, names_deployment = False, False, True

    def refusal(self, stamp, last):
        return Answer(status=409) if int(stamp) <= int(last) else None


class Canvas(StandIn):
    page_size, next = 50, "next"
    counted = ("FullyGraded", "PendingManual")
    refuses_scopes, guards_configuration, names_deployment = True, True, False

    def __init__(self, tool_keys):
        super().__init__(tool_keys)
        self.issuer = "https://canvas.example.org"  # shared by all its sites, and never fetched

    def refusal(self, stamp, last):
        return Answer(status=400) if stamp < last else None
