from datetime import timedelta
from urllib.parse import urlencode

import pytest
from django.test import Client
from django.urls import reverse
from django.utils import timezone

from lti import tasks
from lti.errors import LmsFailure
from lti.models import Platform, RegistrationInvitation, ToolKey
from lti.protocol import services
from tests.support.lti.launching import launch, link, refusal, signed_in_as, tie
from tests.support.lti.serving import LTI, Answer
from tests.support.lti.stand_ins import ROSTER_SCOPE, TOOL, Canvas, Moodle

pytestmark = pytest.mark.lti


@pytest.fixture
def admin(administrator, client_for):
    return client_for(administrator)


@pytest.fixture
def invite(admin):
    def make(lms, token="welcome"):
        url = admin.post(reverse("lti:platforms"), {"name": "Campus"}).context["url"]
        return f"{url}?{urlencode({'openid_configuration': f'{lms.url}/configuration', 'registration_token': token})}"

    return make


def test_connecting_by_hand(admin, start, strip):
    lms = start(Moodle)
    fields = {**lms.settings(), "deployments": " 5\r\n1 ", "enabled": "on"}
    for url in ("lms.example.org/token", "http://lms.example.org/token", "https://", "https://[bad"):
        assert "starts with https://" in admin.post(reverse("lti:add_platform"), {**fields, "token_url": url}).text
    assert admin.post(reverse("lti:add_platform"), fields).status_code == 302
    assert "already connected" in admin.post(reverse("lti:add_platform"), fields).text
    tie(lms, strip.course)
    assert signed_in_as(launch(lms, link("al", strip)))

    platform = Platform.objects.get()
    page, delete = (reverse(name, args=[platform.pk]) for name in ("lti:platform", "lti:delete_platform"))
    assert "Switch the connection off" in admin.post(delete, follow=True).text
    admin.post(page, {**lms.settings(), "issuer": "https://other.example.org", "deployments": "1"})
    assert Platform.objects.values_list("issuer", "deployment_ids", "enabled").get() == (lms.issuer, ["1"], False)
    admin.post(delete)
    assert not Platform.objects.exists() and strip.course.memberships.count() == 1


@pytest.mark.parametrize("kind", [Moodle, Canvas])
def test_an_invited_platform_registers_itself_once(start, invite, strip, kind):
    lms, client = start(kind), Client(enforce_csrf_checks=True)
    lms.scopes.remove(ROSTER_SCOPE)
    url = invite(lms)
    assert lms.url in client.get(url).text and lms.asked == []
    assert "data-close-registration" in client.post(url).text
    assert lms.registered["redirect_uris"] == ["http://testserver/lti/launch/", "http://testserver/lti/pick/"]
    assert lms.registered["scope"].split() == lms.scopes
    assert lms.registered[TOOL]["https://canvas.instructure.com/lti/privacy_level"] == "public"
    assert "assignment_selection" in lms.registered[TOOL]["messages"][1]["placements"]
    assert "has been used" in refusal(client.post(url))
    assert "already connected" in refusal(client.post(invite(lms)))
    tie(lms, strip.course)
    assert signed_in_as(launch(lms, link("al", strip)))
    assert "deployment “2”" in refusal(launch(lms, {**link("al", strip), LTI + "deployment_id": "2"}))


def test_nothing_is_fetched_without_an_open_invitation(start, invite, admin):
    lms = start(Moodle)
    withdrawn = invite(lms)
    admin.post(reverse("lti:withdraw_invitation", args=[RegistrationInvitation.objects.get().pk]))
    expired = invite(lms)
    RegistrationInvitation.objects.update(expires_at=timezone.now())
    for url in (withdrawn, expired, invite(lms).replace("/register/", "/register/x")):
        assert "invitation" in refusal(Client().post(url))
    assert lms.asked == []


def test_a_failed_registration_names_its_cause_and_can_be_repeated(start, invite):
    lms = start(Canvas)
    assert "HTTP 401" in refusal(Client().post(invite(lms, token="stale")))
    url = invite(lms)
    for answer, cause in [
        (Answer("<html>"), "not JSON"),
        (Answer({"issuer": lms.issuer}), "no registration_endpoint"),
        (Answer(status=302, headers={"Location": f"{lms.url}/keys"}), "HTTP 302"),
    ]:
        lms.meddle = lambda asked, answer=answer: answer
        assert cause in refusal(Client().post(url))
    lms.meddle = lambda asked: None
    assert Client().post(url).status_code == 200 and Platform.objects.get().name == "Campus"


def test_a_public_site_talks_only_https(start, invite, settings):
    lms = start(Moodle)
    url = invite(lms)
    settings.PUBLIC_URL = "https://nachweis.example.org"
    assert "not allowed" in refusal(Client().post(url))
    assert lms.asked == []


def test_keys_are_published_and_rotated(admin, moodle):
    def published():
        return Client().get("/lti/keys/").json()["keys"]

    [old] = published()
    assert set(old) == {"kty", "alg", "use", "kid", "n", "e"}
    admin.post(reverse("lti:rotate"))
    new, kept = published()
    assert kept == old and new["n"] != old["n"]
    with pytest.raises(LmsFailure, match="invalid_client"):
        services.members(moodle.platform, f"{moodle.url}/Members")
    moodle.tool_keys = {"keys": published()}
    assert services.members(moodle.platform, f"{moodle.url}/Members") == []
    ToolKey.objects.exclude(retired_at=None).update(retired_at=timezone.now() - timedelta(days=2))
    assert published() == [new]
    tasks.clear_expired()
    assert ToolKey.objects.count() == 1
    admin.post(reverse("lti:rotate"), {"withdraw": "on"})
    assert len(published()) == 1 and new not in published()
