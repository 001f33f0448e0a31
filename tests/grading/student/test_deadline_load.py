"""What every student causes just before a deadline has to stay cheap."""

from django.db import connection
from django.test.utils import CaptureQueriesContext

from grading.models import Grading
from grading.services.jobs import run_grading
from grading.services.submitting import submit
from tests.support.sheets import STRIP, change, right_answers, sheet_of
from tests.support.student_pages import Tab


def test_a_poll_gets_no_page_until_there_is_more_to_show(client_for, student, make_assignment):
    sheet = sheet_of(student, make_assignment(STRIP))
    submission, _ = submit(sheet, {"g_k": "123.456"})

    def get(**headers):
        return client_for(student).get(submission.get_absolute_url(), headers=headers)

    assert "123.456" in get().text and get(hx_trigger="waiting").status_code == 204
    change(sheet.assignment, show_score="closed")
    assert submission.receipt in get(hx_trigger="waiting").text


def test_the_deadlines_path_keeps_to_its_queries(client_for, student, make_assignment):
    sheet, client = sheet_of(student, make_assignment(STRIP)), client_for(student)

    def count(action):
        with CaptureQueriesContext(connection) as queries:
            action()
        return sum("SAVEPOINT" not in query["sql"] for query in queries)

    tab = Tab.open(client, sheet).type(**{**right_answers(sheet), "face": "0", "sketch": "Over the wall"})
    assert count(lambda: Tab.open(client, sheet)) <= 14
    assert count(tab.autosave) <= 11
    assert count(lambda: tab.press(follow=False, action="submit")) <= 14
    job = Grading.objects.get()
    assert count(lambda: run_grading(job.pk)) <= 10
    result = job.submission.get_absolute_url()
    assert count(lambda: client.get(result)) <= 15
