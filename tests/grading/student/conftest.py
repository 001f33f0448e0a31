import pytest

from tests.support.sheets import STRIP, sheet_of


@pytest.fixture
def assignment(make_assignment):
    return make_assignment(STRIP)


@pytest.fixture
def sheet(assignment, student):
    return sheet_of(student, assignment)


@pytest.fixture
def own(client_for, student):
    """The student's browser."""
    return client_for(student)
