"""Today's code, in a real process, on a data folder and a backup that the release b7c688a wrote."""

import json
import subprocess
import sys
from html import unescape
from pathlib import Path
from zipfile import ZipFile

import pytest
from django.utils.html import strip_tags

from benchmarks.stage.postgres import Postgres
from benchmarks.stage.processes import NotInstalled
from tests.support.environment import ROOT, process_env, unavailable

pytestmark = pytest.mark.xdist_group("upgrade")

RELEASE = Path(__file__).with_name("b7c688a")
EXPECTED = json.loads((RELEASE / "expected.json").read_text(encoding="utf-8"))


def start_postgres(request, log):
    try:
        server = Postgres(log)
    except NotInstalled as missing:
        unavailable(str(missing))
    request.addfinalizer(server.remove)
    server.start()
    return server.create_database("upgraded")


@pytest.fixture(scope="module", params=["data folder", "backup", "backup on PostgreSQL"])
def report(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("upgrade")
    url = start_postgres(request, folder / "log") if "PostgreSQL" in request.param else ""

    def run(*arguments):
        environment = process_env(folder / "data", DATABASE_URL=url)
        done = subprocess.run([sys.executable, *arguments], cwd=ROOT, env=environment, capture_output=True, text=True)
        assert done.returncode == 0 and "Traceback" not in done.stderr, done.stderr

    if request.param == "data folder":
        with ZipFile(RELEASE / "data.zip") as archive:
            archive.extractall(folder / "data")
        run("manage.py", "migrate")
    else:
        run("manage.py", "restore", RELEASE / "backup.zip")
    run("-m", "tests.support.upgraded_site", folder / "report.json")
    return json.loads((folder / "report.json").read_text(encoding="utf-8"))


def but_for_last_digits(expected):
    """Another processor may round the last digit of a computed value differently."""
    if isinstance(expected, dict):
        return {key: but_for_last_digits(value) for key, value in expected.items()}
    return pytest.approx(expected, rel=1e-9) if isinstance(expected, float) else expected


def text_of(page):
    return " ".join(unescape(strip_tags(page)).split())


@pytest.mark.parametrize("part", ["records", "marks", "scores", "exports", "downloads", "lms_keys"])
def test_what_was_stored_is_unchanged(report, part):
    assert report[part] == EXPECTED[part]


def test_result_pages_show_the_same_scores(report):
    for page, score in EXPECTED["scores_on_pages"].items():
        assert f" {score} " in text_of(report["pages"][page]), page


def test_a_sheet_holds_its_draft(report):
    page = report["pages"]["di assignments/3/sheet/4/"]
    assert 'value="8.125 kN/m²"' in page and 'value="15,"' in page


def test_stored_messages_can_still_be_read(report):
    shown = {
        "bo submissions/3/": ["There is no number here.", "Half for the estimate.", "The anchorage is too short."],
        "staff assignments/1/requests/": ["Is Ø8@250 not enough?"],
        "staff corrections/3/": ["tolerance of m_d cannot tell q_d * l^2 / 12 from the right value"],
        "staff exercises/1/reports/1/": ["tolerance of v_d cannot tell q_d * (l - 20 [mm]) / 2 from the right value"],
        "staff exercises/2/reports/2/": ["example for bars is inadequate or wasteful", "ok_shear is within 0.5"],
    }
    for page, messages in shown.items():
        text = text_of(report["pages"][page])
        assert [message for message in messages if message not in text] == [], page


def test_the_sweep_marks_the_queued_job(report):
    assert report["queued_job"] == but_for_last_digits(EXPECTED["queued_job"])


def test_marking_again_gives_the_stored_results(report):
    assert report["marked_again"]["marks"] == but_for_last_digits(EXPECTED["marks"])
    assert report["marked_again"]["totals"] == EXPECTED["queued_job"]["totals"]


def test_the_previewed_correction_can_be_applied(report):
    assert report["corrected"] == EXPECTED["corrected"]


def test_assignments_go_on_asking_for_three_digits(report):
    assert report["digits"] == [3]


def test_a_regrade_holds_the_copied_sheet_and_changes_no_other(report):
    (copied,) = (flag["submission"] for flag in EXPECTED["records"]["grading.CopyFlag"])
    changed = [
        now for now, then in zip(report["regraded"], EXPECTED["corrected"]["totals"], strict=True) if now != then
    ]
    # Its follow-through is worth 22 points, of which this assignment gave half: 19 - 11 = 8.
    assert changed == [{"pk": copied, "points": "8.0000", "max_points": "45.0000", "pending_points": "22.0000"}]
