import re

import pytest
from django.utils import timezone

from tests.support.sheets import change, submit_work
from tests.support.student_pages import url, words

SOURCE = """format: 1
title: T
givens: {l: {unit: m, example: 2.5}}
parts: [{key: p, title: P, steps: {x: {label: {en: Times 1.5, de: "Mal 1,5"}, formula: 1.5 * l, unit: m, points: 0.5}}}]
"""


@pytest.mark.parametrize("language", ["en", "de"])
def test_points_values_and_sentences_share_the_courses_mark(make_assignment, course, student, own, language):
    assignment = make_assignment(SOURCE)
    submission = submit_work(student, assignment, x="4")
    change(assignment, solutions_released_at=timezone.now())
    sheet = submission.sheet
    addresses = [sheet.get_absolute_url(), submission.get_absolute_url()]
    for decimal, mark in (("point", "."), ("comma", ",")):
        change(course, decimal_mark=decimal)
        for address in [*addresses, url("solution", student, assignment.pk, sheet.item_id)]:
            page = re.sub(r"\d+\.\d+\.\d{4}", "", words(own.get(address, headers={"Accept-Language": language})))
            assert f"0{mark}5" in page and set(re.findall(r"\d([.,])\d", page)) == {mark}
