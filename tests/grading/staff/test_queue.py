from datetime import timedelta

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import timezone

from courses.models import Role
from grading.models import Claim
from grading.services.marking_queue import MarkingQueue
from grading.services.scores import score_for
from grading.services.uploads import add_upload
from tests.support.sheets import sheet_of
from tests.support.staff import correct, hand_in, points, seen_on, url


@pytest.fixture
def work(strip, make_member):
    return [hand_in(make_member(), strip, sketch=f"Sketch {number}") for number in range(3)]


def opened(response):
    return response.context.get("submission")


def save(client, page, *criteria, comment=""):
    address = f"{page.request['PATH_INFO']}?{page.request['QUERY_STRING']}"
    return client.post(address, {"criteria": criteria, "comment": comment, "seen": seen_on(page)}, follow=True)


def test_saving_goes_on_and_what_was_skipped_comes_round(client_for, tutor, strip, work, student):
    hand_in(student, strip)  # has no sketch
    client = client_for(tutor)
    page = client.get(url("queue_next", strip), follow=True)
    assert opened(page) == work[0] and "0 of 3 marked" in page.text and not page.context["back_url"]
    page = client.get(page.context["skip_url"], follow=True)
    page = save(client, page, 0, 1, comment="Good")
    assert opened(page) == work[2] and "1 of 3 marked" in page.text
    back = client.get(page.context["back_url"])
    assert (opened(back), back.context["comment"], back.context["rubric"][1][2]) == (work[1], "Good", True)
    page = save(client, page)
    assert opened(page) == work[0]
    assert "All marked" in save(client, page, 1).text
    assert [points(each) for each in work] == [8, 9, 7]
    assert score_for(strip, work[2].sheet.membership).state == "graded"


def test_two_tutors_get_different_work_and_do_not_overwrite_each_other(client_for, tutor, make_member, strip, work):
    one, two = client_for(tutor), client_for(make_member(Role.TUTOR))
    first = one.get(url("queue_next", strip), follow=True)
    assert opened(two.get(url("queue_next", strip), follow=True)) == work[1]
    same = two.get(url("mark", work[0], "sketch"))
    assert "Tutor Example has this open too" in same.text
    save(one, first, 0, 1)
    refused = save(two, same, 0, comment="Not anchored")
    assert "nothing was saved" in refused.text and "with 2 of 2 points" in refused.text
    assert (points(work[0]), refused.context["comment"]) == (9, "Not anchored")
    save(two, refused, 0)
    assert points(work[0]) == 8


def test_a_tutor_who_walked_away_holds_nothing_for_long(client_for, tutor, instructor, strip, work):
    client_for(tutor).get(url("mark", work[0], "sketch"))
    Claim.objects.update(until=timezone.now() - timedelta(seconds=1))
    assert MarkingQueue(strip).next_for(instructor.user).submission_id == work[0].pk


def test_the_filters_hold_from_step_to_step(client_for, tutor, course, strip, work):
    group, client = course.groups.create(name="Monday"), client_for(tutor)
    course.memberships.filter(sheets__submissions=work[1]).update(group=group)
    page = client.get(
        url("queue_next", strip), {"group": group.pk, "step": MarkingQueue(strip).step_queues[0].name}, follow=True
    )
    assert opened(page) == work[1] and "0 of 1 marked" in page.text
    assert "1 of 1 marked" in save(client, page).text


def test_the_same_work_in_two_attempts_is_marked_once(client_for, tutor, strip, student):
    attempts = [hand_in(student, strip, sketch=text, tau=tau) for text, tau in [("A", ""), ("A", "0"), ("B", "")]]
    client = client_for(tutor)
    assert opened(save(client, client.get(url("queue_next", strip), follow=True), 0)) == attempts[2]
    assert [points(each) for each in attempts] == [8, 8, 7]


def test_where_the_last_attempt_counts_only_that_is_queued(tutor, strip, student):
    strip.counting = "last"
    hand_in(student, strip, sketch="First")
    assert MarkingQueue(strip).next_for(tutor.user).submission_id != hand_in(student, strip, sketch="Second").pk
    assert (
        MarkingQueue(strip).next_for(tutor.user).submission_id == strip.items.get().sheets.get().submissions.last().pk
    )


def test_a_mark_for_a_rubric_that_has_changed_is_not_saved(client_for, tutor, instructor, strip, work):
    client = client_for(tutor)
    page = client.get(url("mark", work[0], "sketch"))
    correct(client_for(instructor), strip.items.get(), "sketch", criterion0="5")
    assert "nothing was saved" in save(client, page, 0).text
    assert "valid choice" in save(client, page, 7).text
    assert not work[0].manual_marks.exists()


@pytest.mark.parametrize("place", ["sketch", ""])
def test_an_upload_without_text_is_queued_and_shown(client_for, tutor, strip, student, place):
    file = SimpleUploadedFile("sketch.pdf", b"%PDF-1.4\n%%EOF\n")
    upload = add_upload(sheet_of(student, strip), place, file, at=timezone.now())
    submission = hand_in(student, strip)
    page = client_for(tutor).get(url("queue_next", strip), follow=True)
    assert opened(page) == submission and f'<iframe src="{upload.get_absolute_url()}' in page.text


def test_the_course_page_leads_to_what_waits(client_for, tutor, strip, student):
    client, page = client_for(tutor), strip.course.get_absolute_url()
    assert url("queue", strip) not in client.get(page).text
    hand_in(student, strip, sketch="Bars")
    assert f'{url("queue", strip)}">Mark by rubric: 1<' in client.get(page).text
