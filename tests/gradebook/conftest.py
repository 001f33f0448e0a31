import pytest

from tests.support.gradebook import await_marking, earn_0, earn_10
from tests.support.sheets import STRIP


@pytest.fixture
def strip(make_assignment):
    return make_assignment(STRIP)


@pytest.fixture
def staff(instructor, client_for):
    return client_for(instructor)


@pytest.fixture
def four(strip, make_member):
    """Students who have 1.33 of 2 points, a zero, work that awaits marking (1.73 so far), and nothing."""
    strip.items.update(weight="0.133")
    names = ("ada", "bo", "cy", "di")
    members = [make_member(name=name, matriculation=f"00{number}") for number, name in enumerate(names, 1)]
    for member, work in zip(members, (earn_10, earn_0, await_marking), strict=False):
        work(member, strip)
    return members
