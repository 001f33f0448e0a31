import pytest
from django.test import Client

from lti.models import ToolKey
from lti.protocol import tool_keys
from tests.support.fixtures import lti
from tests.support.lti.launching import connect, tie
from tests.support.lti.stand_ins import Canvas, Moodle

administrator = lti.administrator
campus = lti.campus
small_library = lti.small_library
strip = lti.strip

_key = {}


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
