import pytest
from django.test import Client

from lti.models import ToolKey
from lti.protocol import tool_keys
from tests.support.lti.launching import connect, tie
from tests.support.lti.stand_ins import Canvas, Moodle
from tests.support.sheets import STRIP

_key = {}


@pytest.fixture(autouse=True)
def _small_library(monkeypatch):
    """The picker offers every exercise, and checking them all takes seconds."""
    monkeypatch.setattr("exercises.library.names", lambda: ["composite-column"])


@pytest.fixture
def start(db):
    """Starts a stand-in that knows the tool's public keys."""
    if _key:
        ToolKey.objects.create(**_key)
    else:  # generated once, since that is slow
        _key.update(ToolKey.objects.values("kid", "private_pem", "public_jwk").get(pk=tool_keys.current().pk))
    running = []

    def make(kind):
        running.append(kind(Client().get("/lti/keys/").json()))
        return running[-1]

    yield make
    for platform in running:
        platform.stop()


@pytest.fixture
def moodle(start, course):
    """Connected, with its course tied to `course`."""
    lms = start(Moodle)
    lms.platform, lms.context = connect(lms), tie(lms, course)
    return lms


@pytest.fixture(params=[Moodle, Canvas])
def lms(request, start, course):
    lms = start(request.param)
    lms.platform, lms.context = connect(lms), tie(lms, course)
    return lms


@pytest.fixture
def strip(make_assignment):
    """With one attempt, after which nothing of the score is withheld."""
    return make_assignment(STRIP, max_attempts=1)


@pytest.fixture
def administrator(make_user):
    return make_user("admin", is_administrator=True)
