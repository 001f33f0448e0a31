import pytest

from exercises.loader import load_text
from grading.models import Correction
from tests.support.sheets import STRIP
from tests.support.staff import preview, send_correction, url


@pytest.fixture
def client(client_for, instructor):
    return client_for(instructor)


@pytest.fixture
def item(strip):
    return strip.items.get()


@pytest.mark.parametrize(
    ("key", "changes", "old", "new"),
    [
        ("m_d", {"formula": "q_d *\r\n l^2 / 9"}, "l^2 / 8", "l^2 / 9"),
        ("d", {"formula": "0.85 * h"}, "h - c_nom - 10 [mm]", "0.85 * h"),
        ("tau", {"points": "2,5"}, "MPa\n        points: 1", "MPa\n        points: 2.5"),
        ("tau", {"relative": "2,5"}, "MPa\n        points: 1", "MPa\n        points: 1\n        tolerance: 2.5 %"),
        ("ok_shear", {"verdict": "tau <= 1.1 * tau_lim"}, "tau <= tau_lim", "tau <= 1.1 * tau_lim"),
        ("face", {"correct": "top"}, "correct: bottom", "correct: top"),
        ("bars", {"check0": "a_s_prov >= 0.98 * a_s_req"}, ">= a_s_req", ">= 0.98 * a_s_req"),
        ("sketch", {"criterion1": "3"}, "verankert}, points: 1", "verankert}, points: 3"),
    ],
)
def test_a_field_changes_its_place_in_the_file_and_no_other(client, item, key, changes, old, new):
    assert preview(client, item, key, **changes).source == STRIP.replace(old, new)


def test_the_names_that_a_formula_may_use_are_listed(client, item):
    page = client.get(url("correct", item, "m_d")).text
    assert "<code>q_d</code>" in page and "<code>g_1</code>" in page


def test_an_absolute_tolerance_is_in_the_unit_of_the_step(client, item):
    tolerance = load_text(preview(client, item, "m_d", absolute="1,5").source).steps["m_d"].tolerance
    assert (tolerance.relative, tolerance.absolute) == (0.01, 1500)


def test_checks_come_and_go_and_keep_their_words(client, item):
    bars = load_text(preview(client, item, "bars", check1="", check2="bars.spacing <= 200 [mm]").source).steps["bars"]
    assert [check.text for check in bars.rule.checks] == ["a_s_prov >= a_s_req", "bars.spacing <= 200 [mm]"]
    assert [says.en for says in bars.check_says] == ["This is too little steel.", ""]


@pytest.mark.parametrize(
    ("key", "changes", "field", "words"),
    [
        ("m_d", {"formula": "q_d * span^2 / 8"}, "formula", "span"),
        ("m_d", {"formula": "q_d * l / 8", "points": "3"}, "formula", "kNm/m"),
        ("q_d", {"formula": "8 * m_d / l^2"}, "formula", "circle"),
        ("m_d", {"formula": "q_d * l^3 / (l - l)"}, "formula", "zero"),
        ("m_d", {"formula": "q_d\x07"}, "formula", "does not work"),
        ("m_d", {"formula": ""}, "formula", "required"),
        ("m_d", {"points": "0"}, "points", "void it"),
        ("m_d", {"points": "NaN"}, "points", "number"),
        ("m_d", {"relative": "200"}, "relative", "100"),
        ("bars", {"check1": "bars.spacing <= 250", "points": "1"}, "check1", "length"),
        ("bars", {"check0": "", "check1": ""}, "__all__", "admissible"),
        ("sketch", {"criterion0": "0", "criterion1": "0"}, "__all__", "void it"),
        ("face", {"correct": "left"}, "correct", "valid choice"),
        ("m_d", {"points": "2.0"}, "__all__", "not changed"),
        ("m_d", {"points": "3", "start": "an earlier text"}, "__all__", "changed while"),
    ],
)
def test_an_error_stands_at_its_field(client, item, key, changes, field, words):
    errors = send_correction(client, item, key, **changes).context["form"].errors
    assert list(errors) == [field]
    assert words in errors[field][0] and "line " not in errors[field][0]
    assert not Correction.objects.exists()


def test_corrections_add_up_until_they_are_applied(client, item):
    preview(client, item, "m_d", points="3")
    both = preview(client, item, "a_s_req", points="1")
    assert both.differences == [["m_d · points", "2", "3"], ["a_s_req · points", "2", "1"]]
    assert Correction.objects.count() == 1
    client.post(url("discard_correction", both))
    assert preview(client, item, "tau", points="2").differences == [["tau · points", "1", "2"]]


def test_an_error_is_in_the_pages_language(client_for, instructor, strip):
    client = client_for(instructor, headers={"accept-language": "de"})
    (error,) = send_correction(client, strip.items.get(), "m_d", formula="q_d * span").context["form"].errors["formula"]
    assert "weder" in error
    assert "neither" not in error


def test_stored_warnings_are_in_the_pages_language_unless_they_were_stored_as_text(client, item):
    correction = preview(client, item, "bars", check0="a_s_prov >= 1.3 * a_s_req")
    correction.warnings.append("h is shown with too few digits to work from")
    correction.save()
    client.cookies["django_language"] = "de"
    page = client.get(correction.get_absolute_url()).text
    assert "Das Beispiel für bars ist unzureichend oder unwirtschaftlich." in page
    assert "h is shown with too few digits to work from." in page
