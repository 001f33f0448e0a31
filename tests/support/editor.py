"""Using the exercise editor without a browser."""

from authoring.forms import form_for
from exercises.document import Document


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
