import pytest

from tests.support.fixtures import gradebook

four = gradebook.four
strip = gradebook.strip


@pytest.fixture
def staff(instructor, client_for):
    return client_for(instructor)
