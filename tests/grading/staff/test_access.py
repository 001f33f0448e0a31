"""Every page of grading.staff, and the student's request for a second look, for everybody."""

from django.db import connection, transaction
from django.test import Client
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils import timezone

from grading.models import CopyFlag, Sheet
from grading.services import reviews
from grading.staff import urls
from tests.support.staff import hand_in, preview, url

STAFF, INSTRUCTOR, OWNER = {"tutor", "instructor"}, {"instructor"}, {"owner"}
DATA = {"reason": "Why", "points": "1", "answer": "So", "message": "Please", "seen": "2 new"}


def names(patterns):
    for pattern in patterns:
        yield from names(pattern.url_patterns) if hasattr(pattern, "url_patterns") else [pattern.name]


def test_who_may_use_what(client_for, strip, student, classmate, tutor, instructor, outsider):
    work, item = hand_in(student, strip, divisor=10, sketch="Bars"), strip.items.get()
    asked = reviews.ask(work, "m_d", "Please", at=timezone.now())
    CopyFlag.objects.create(submission=work, version=item.version, fit_source={}, fit_own=[])
    correction = preview(client_for(instructor), item, "tau", points="2")
    table = {
        "submissions": (STAFF, "get", strip),
        "retry_all": (STAFF, "post", strip),
        "retry": (STAFF, "post", work),
        "queue": (STAFF, "get", strip),
        "queue_next": (STAFF, "get", strip),
        "requests": (STAFF, "get", strip),
        "flags": (STAFF, "get", strip),
        "log": (STAFF, "get", strip),
        "mark": (STAFF, "get post", work, "sketch"),
        "skip": (STAFF, "get", work, "sketch"),
        "override": (STAFF, "post", work, "m_d"),
        "withdraw": (STAFF, "post", work, "m_d"),
        "answer": (STAFF, "post", work, asked.pk),
        "flag": (STAFF, "get post", work),
        "holds": (STAFF, "get", strip),
        "hold": (STAFF, "get post", work),
        "history": (STAFF, "get", work),
        "earlier_result": (STAFF, "get", work, work.gradings.get().pk),
        "ask": (OWNER, "post", work, "tau"),
        "corrections": (INSTRUCTOR, "get", strip),
        "correct": (INSTRUCTOR, "get post", item, "m_d"),
        "void": (INSTRUCTOR, "get post", item, "m_d"),
        "adopt": (INSTRUCTOR, "post", item),
        "regrade": (INSTRUCTOR, "post", item),
        "correction": (INSTRUCTOR, "get post", correction),
        "discard_correction": (INSTRUCTOR, "post", correction),
    }
    assert table.keys() == {*names(urls.urlpatterns), "ask"}
    people = {"owner": student, "classmate": classmate, "tutor": tutor, "instructor": instructor, "outsider": outsider}
    clients = {who: client_for(member) for who, member in people.items()}

    def send(client, method, address):
        with transaction.atomic(), CaptureQueriesContext(connection) as queries:
            status = getattr(client, method)(address, DATA if method == "post" else None).status_code
            transaction.set_rollback(True)
        return status, any(query["sql"].startswith(("INSERT", "UPDATE", "DELETE")) for query in queries)

    for name, (allowed, methods, thing, *more) in table.items():
        address = url(name, thing, *more)
        for method in methods.split():
            assert "/accounts/login/" in getattr(Client(), method)(address).url
            for who, client in clients.items():
                status, wrote = send(client, method, address)
                if who in allowed:
                    assert status in (200, 302), (name, who)
                else:
                    unknown = who == "outsider" or (name, who) == ("ask", "classmate")
                    assert (status, wrote) == (404 if unknown else 403, False), (name, who)
            through_own_course = reverse(f"grading:{name}", args=[outsider.course_id, thing.pk, *more])
            assert send(clients["outsider"], method, through_own_course) == (403 if name == "ask" else 404, False)
        if methods == "post":
            assert clients["instructor"].get(address).status_code == 405


def test_practice_and_unknown_steps_are_nobodys_to_mark(client_for, strip, student, instructor):
    client, work = client_for(instructor), hand_in(student, strip, sketch="Bars")
    for address in (url("mark", work, "m_d"), url("correct", work.sheet.item, "l"), url("void", work.sheet.item, "d")):
        assert client.get(address).status_code == 404
    assert client.post(url("override", work, "d"), DATA).status_code == 404
    Sheet.objects.update(purpose="practice")
    assert client.post(url("override", work, "m_d"), DATA).status_code == 404
    assert client_for(student).post(url("ask", work, "tau"), DATA).status_code == 404
