import pytest

from authoring import publishing
from tests.support.editor import Page
from tests.support.fixtures import authoring

few_variants = authoring.few_variants
own = authoring.own


@pytest.fixture
def author(client_for, instructor):
    return client_for(instructor)


@pytest.fixture
def publish(author):
    """Asks for publication as the page does, and runs the check."""

    def run(own):
        assert author.post(own.url("publish")).status_code == 302
        publication = own.publications.latest("pk")
        publishing.run(publication.pk)
        own.refresh_from_db()
        publication.refresh_from_db()
        return publication

    return run


@pytest.fixture
def open_form(author, own):
    return lambda at, client=author, own=own: Page(client, own, at)
