"""A platform whose launches, tokens and services are those of the package lti1p3platform."""

from functools import cache
from html import escape

from cryptography.hazmat.primitives import serialization
from lti1p3platform.ltiplatform import LTI1P3PlatformConfAbstract
from lti1p3platform.membership import Context
from lti1p3platform.message_launch import LTIAdvantageMessageLaunchAbstract
from lti1p3platform.oidc_login import OIDCLoginAbstract
from lti1p3platform.registration import Registration
from lti1p3platform.request import Request
from lti1p3platform.response import generate_next_link
from lti1p3platform.score import UpdateScoreStatus
from lti1p3platform.service_connector import AssignmentsGradesService, NamesRoleProvisioningService

from tests.support.lti.serving import INSTRUCTOR, LEARNER, Answer, Served, rsa_key, self_posting_form

PEOPLE = {
    "ida": ("Ida Example", INSTRUCTOR),
    **{name: (f"{name.title()} Sample", LEARNER) for name in ("al", "bo", "cy")},
}


@cache
def pems():
    key, pem = rsa_key("independent"), serialization.Encoding.PEM
    private = key.private_bytes(pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    return private.decode(), key.public_key().public_bytes(
        pem, serialization.PublicFormat.SubjectPublicKeyInfo
    ).decode()


class Configuration(LTI1P3PlatformConfAbstract):
    def init_platform_config(self, issuer, tool):
        self._registration = (
            Registration()
            .set_iss(issuer)
            .set_client_id("client-9")
            .set_deployment_id("deployment-9")
            .set_launch_url(f"{tool}/lti/launch/")
            .set_deeplink_launch_url(f"{tool}/lti/pick/")
            .set_oidc_login_url(f"{tool}/lti/login/")
            .set_tool_key_set_url(f"{tool}/lti/keys/")
            .set_platform_private_key(pems()[0])
            .set_platform_public_key(pems()[1])
        )

    def get_registration_by_params(self, **kwargs):
        return self._registration


class Incoming(Request):
    def build_metadata(self, asked):
        is_json = "json" in asked.headers.get("Content-Type", "")
        query = {name: int(value) if name in ("page", "limit") else value for name, value in asked.query.items()}
        return {
            **{"method": asked.method, "path": asked.path, "headers": asked.headers, "get_data": query},
            **{"form_data": {} if is_json else asked.form, "json": asked.json if is_json else None},
        }


class Login(OIDCLoginAbstract):
    def set_lti_message_hint(self, hint):
        self._lti_message_hint = hint

    def get_redirect(self, url):
        return url


class MessageLaunch(LTIAdvantageMessageLaunchAbstract):
    def render_launch_form(self, launch_data, **kwargs):
        return self_posting_form(launch_data.pop("launch_url"), launch_data)


class Grades(AssignmentsGradesService):
    def __init__(self, platform, asked):
        super().__init__(Incoming(asked), platform.configuration(), f"{platform.url}/items")
        self.platform = platform

    def find_lineitem(self, line_item_id):
        return self.platform.item["lineItem"]

    def update_score(self, line_item_id, score):
        self.platform.scores.append(score)
        return UpdateScoreStatus.SUCCESS

    find_lineitems = create_lineitem = update_lineitem = delete_lineitem = get_results = None


class Members(NamesRoleProvisioningService):
    def get_member_data_page(self, page=1, limit=None, **filters):
        rows = [{"user_id": key, "name": name, "roles": [role]} for key, (name, role) in PEOPLE.items()]
        return {"content": rows[(page - 1) * limit : page * limit], "has_next": page * limit < len(rows)}

    def get_context_by_id(self):
        return Context("c-9", "SD", "Statics")


class Independent(Served):
    def __init__(self, tool):
        super().__init__()
        self.tool, self.item, self.scores, self.token_life = tool, None, [], 300

    def settings(self):
        urls = {"login_url": f"{self.url}/auth", "token_url": f"{self.url}/token", "keys_url": f"{self.url}/keys"}
        return {"name": "Campus", "issuer": self.url, "client_id": "client-9", **urls}

    def configuration(self):
        """Anew for each request, as in a real platform, so that it fetches the tool's keys."""
        return Configuration(issuer=self.url, tool=self.tool)

    def login_url(self, person, purpose="link"):
        login = Login(None, self.configuration())
        login.set_lti_message_hint(purpose)
        return (login.set_deeplinking_launch_url() if purpose == "pick" else login).initiate_login(person)

    def answer(self, asked):
        match asked.path.strip("/").split("/"):
            case ["course", person, purpose]:
                return Answer(
                    f'<iframe width="760" height="640" src="{escape(self.login_url(person, purpose))}"></iframe>'
                )
            case ["keys"]:
                return Answer(self.configuration().get_jwks())
            case ["auth"]:
                return Answer(self._launch(asked))
            case ["token"]:
                return Answer(self.configuration().get_access_token(asked.form))
            case ["picked"]:
                [self.item] = self.configuration().validate_deeplinking_resp(asked.form)
                return Answer(f"<p>Added {escape(self.item['title'])}</p>")
            case ["items", number]:
                response = Grades(self, asked).handle_get_lineitem(number)
            case ["items", number, "scores"]:
                response = Grades(self, asked).handle_update_score(number)
            case ["members"]:
                response = Members(Incoming(asked), self.configuration(), f"{self.url}/members").handle_get_members()
            case _:
                return Answer(status=404)
        following = (response.result or {}).get("next")
        return Answer(response.result, response.code, {"Link": generate_next_link(following)} if following else {})

    def _launch(self, asked):
        launch, person = MessageLaunch(Incoming(asked), self.configuration()), asked.query["login_hint"]
        launch.set_user_data(person, [PEOPLE[person][1]], PEOPLE[person][0], f"{person}@example.org")
        launch.set_launch_context_claim("c-9", context_title="Statics")
        launch.set_id_token_expiration(self.token_life)
        if asked.query["lti_message_hint"] == "pick":
            launch.set_dl(f"{self.url}/picked", extra_data={"opaque": "value"})
        else:
            launch.set_resource_link_claim("link-9")
            launch.set_custom_parameters_claim(self.item["custom"] if self.item else {})
            launch.set_ags(f"{self.url}/items", f"{self.url}/items/1").set_nrps(f"{self.url}/members?limit=3")
        return launch.lti_launch()
