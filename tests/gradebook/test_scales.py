from decimal import Decimal

import pytest
from django.core.exceptions import ValidationError
from django.urls import reverse

from courses.creation import copy_course
from gradebook import scales
from gradebook.models import Rules
from gradebook.rules_form import read_bands
from tests.support.gradebook import earn_10, page_rows, url


def grade(scale, points, out_of):
    return str(scales.band_for(scale, Decimal(points), Decimal(out_of)).grade)


def test_the_german_scale_changes_exactly_at_each_boundary():
    # Of 58 points. In floats, 31.9 / 58 is less than 0.55.
    least = ["29", "31.9", "34.8", "37.7", "40.6", "43.5", "46.4", "49.3", "52.2", "55.1"]
    grades = ["5.0", "4.0", "3.7", "3.3", "3.0", "2.7", "2.3", "2.0", "1.7", "1.3", "1.0"]
    assert [grade(scales.GERMAN, points, 58) for points in least] == grades[1:]
    assert [grade(scales.GERMAN, Decimal(points) - Decimal("0.01"), 58) for points in least] == grades[:-1]


@pytest.mark.parametrize(("scale", "per_grade"), [(scales.SWISS_QUARTERS, 4), (scales.SWISS_HALVES, 2)])
def test_swiss_grades_are_the_linear_formula_rounded_half_up(scale, per_grade):
    for cents in range(4001):
        steps = (2 * 5 * per_grade * cents + 4000) // 8000
        assert Decimal(grade(scale, Decimal(cents) / 100, 40)) == 1 + Decimal(steps) / per_grade


def test_nobody_short_of_a_boundary_is_shown_as_having_reached_it():
    assert scales.percentage(Decimal("499.99"), Decimal(1000)) == Decimal("49.99")
    assert scales.points_needed(Decimal("33.33"), Decimal(10)) == Decimal("3.34")


def test_an_own_scale_is_read_in_any_order_and_spelling():
    assert read_bands("0 fail\n\n 87,5%: very good \n50 % = 4,0\n60\t3") == [
        ["87.5", "very good"],
        ["60", "3"],
        ["50", "4,0"],
        ["0", "fail"],
    ]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("50 pass", "begins with 0"),
        ("0 F\n50 %", "Line 2: Write a percentage"),
        ("0 F\nA 50", "Line 2: Write a percentage"),
        ("0 F\n50.123 A", "Line 2: Write a percentage"),
        ("0 F\n101 A", "Line 2: Nobody can have more"),
        ("0 F\n50 A\n50,0 B", "Line 3: This percentage already"),
        ("0 " + "x" * 31, "at most 30 characters"),
    ],
)
def test_a_faulty_scale_is_refused_with_its_line(text, message):
    with pytest.raises(ValidationError, match=message):
        read_bands(text)


def test_saved_rules_show_in_the_gradebook_and_are_copied_with_the_course(staff, instructor, student, strip, course):
    earn_10(student, strip)
    staff.post(url("rules", student), {"threshold": "66,66 %", "kind": "own", "own_bands": "0 F\n66.66 B\n66.67 A"})
    assert page_rows(staff.get(url("gradebook", student)))[0][2:4] == ["Reached", "(B) provisional"]
    assert page_rows(staff.get(url("rules", student))) == [
        ["A", "66.67 %", "10.01", "0"],
        ["B", "66.66 %", "10", "1"],
        ["F", "0 %", "0", "0"],
    ]
    copy = Rules.of(copy_course(course, instructor.user, title="Next", term="", days=365, with_staff=False))
    assert (copy.threshold, copy.scale) == (Decimal("66.66"), Rules.of(course).scale)
    assert [band.grade for band in copy.scale] == ["A", "B", "F"]


@pytest.mark.parametrize("threshold", ["0", "100.01", "half", "NaN", "-5"])
def test_a_faulty_threshold_saves_nothing_and_keeps_what_was_typed(staff, instructor, threshold):
    response = staff.post(url("rules", instructor), {"threshold": threshold, "kind": "own", "own_bands": "0 mine"})
    assert "Enter a percentage above 0" in response.text and "0 mine" in response.text
    assert not Rules.objects.exists()


def test_a_change_of_the_rules_is_logged_with_who_and_why(client_for, instructor, course):
    client, address = client_for(instructor), reverse("gradebook:rules", args=[course.pk])
    for threshold, reason in (("50", ""), ("50", "Nothing new"), ("45", "Sheet 3 was too hard")):
        client.post(address, {"threshold": threshold, "kind": "german", "reason": reason})
    log = course.rules_changes.order_by("pk").values_list("threshold", "author", "reason")
    assert list(log) == [(50, instructor.user_id, ""), (45, instructor.user_id, "Sheet 3 was too hard")]
    assert "Sheet 3 was too hard" in client.get(address).text
