import pytest

from authoring import drafts, publishing
from authoring.forms import form_for
from exercises.document import Document
from tests.support.authoring_examples import EVERYTHING


@pytest.fixture(autouse=True)
def _few_variants(monkeypatch):
    monkeypatch.setattr(publishing, "VARIANTS", 12)


@pytest.fixture
def own(instructor):
    return drafts.create(instructor.course, EVERYTHING, instructor.user)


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


class Page:
    """An open form, which remembers what it has seen as the browser does."""

    def __init__(self, client, own, at):
        own.refresh_from_db()
        self.client, self.own, self.at = client, own, at
        self.seen = form_for(Document(own.source).data, at).values

    def send(self, changes=None, status=200, **more):
        body = {"at": self.at, "seen": self.seen, "changes": changes or {}, **more}
        response = self.client.post(self.own.url("save"), body, content_type="application/json")
        assert response.status_code == status, response.content
        self.own.refresh_from_db()
        if status == 200:
            self.at, self.seen = response.json()["at"], response.json()["values"]
        return response.json()


@pytest.fixture
def open_form(author, own):
    return lambda at, client=author, own=own: Page(client, own, at)
