import pytest

from tests.support.sheets import STRIP
from tests.support.staff import FAULTY


@pytest.fixture
def strip(make_assignment):
    return make_assignment(STRIP, max_attempts=None)


@pytest.fixture
def faulty(make_assignment):
    """The strip with a wrong key: its moment is that of a fixed end."""
    return make_assignment(FAULTY, max_attempts=None)
