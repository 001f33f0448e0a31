"""Round trips through the real commands. What they give back is read with plain SQL, not with the backup's code."""

import json
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing
from datetime import UTC, datetime
from decimal import Decimal
from uuid import UUID
from zipfile import ZipFile

import psycopg
import pytest

from benchmarks.stage.postgres import Postgres
from benchmarks.stage.processes import NotInstalled
from nachweis.operations import serving
from tests.support.environment import ROOT, process_env, unavailable

pytestmark = pytest.mark.xdist_group("backup")

WITHOUT_RECORDS = ("django_migrations", "nachweis_cache", "sqlite_sequence")


def run(data, *arguments, url="", fails=False, stdin=None):
    command = [sys.executable, *(["manage.py"] if arguments[0] != "-m" else []), *map(str, arguments)]
    done = subprocess.run(command, cwd=ROOT, env=process_env(data, DATABASE_URL=url), capture_output=True, input=stdin)
    assert bool(done.returncode) == fails, done.stderr.decode()
    assert b"Traceback" not in done.stderr
    return done.stderr.decode() if fails else done


def comparable(value):
    """SQLite keeps as text what PostgreSQL has types for."""
    if isinstance(value, str) and value[:1] in ("{", "[", '"'):
        try:
            return json.loads(value)
        except ValueError:
            return value
    if isinstance(value, datetime):
        return str(value.astimezone(UTC).replace(tzinfo=None))
    return float(value) if isinstance(value, Decimal) else value.hex if isinstance(value, UUID) else value


def records(data, url=""):
    if url:
        connection, listing = psycopg.connect(url), "SELECT tablename FROM pg_tables WHERE schemaname = 'public'"
    else:
        connection = sqlite3.connect(data / "nachweis.sqlite3")
        listing = "SELECT name FROM sqlite_master WHERE type = 'table'"
    tables = {}
    with closing(connection):
        for (name,) in connection.execute(listing).fetchall():
            if name not in WITHOUT_RECORDS:
                cursor = connection.execute(f'SELECT * FROM "{name}"')
                columns = [column[0] for column in cursor.description]
                rows = [dict(zip(columns, map(comparable, row), strict=True)) for row in cursor]
                tables[name] = sorted(rows, key=lambda row: str(row.get("id") or row.get("sheet_id") or row))
    return tables


def files(data):
    paths = [data / "secret_key", *(data / "uploads").rglob("*")]
    return {path.relative_to(data): path.read_bytes() for path in paths if path.is_file()}


def altered(backup, target, change):
    with ZipFile(backup) as source, ZipFile(target, "w") as copy:
        entries = {name: source.read(name) for name in source.namelist()}
        manifest = json.loads(entries["nachweis-backup.json"])
        change(entries, manifest)
        for name, content in {**entries, "nachweis-backup.json": json.dumps(manifest)}.items():
            copy.writestr(name, content)
    return target


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    data = tmp_path_factory.mktemp("original")
    run(data, "-m", "tests.support.installation", "fill")
    run(data, "backup", data / "backup.zip")
    return data


@pytest.fixture(scope="module")
def postgres(tmp_path_factory):
    try:
        server = Postgres(tmp_path_factory.mktemp("postgres") / "log")
    except NotInstalled as missing:
        unavailable(str(missing))
    server.start()
    yield server
    server.remove()


def test_sqlite_moves_to_postgresql_and_its_backup_restores_everything(original, postgres, tmp_path):
    expected, url = records(original), postgres.create_database("moved")
    assert len(expected["grading_submission_uploads"]) == 1 and len(files(original)) == 3
    assert (original / "backup.zip").stat().st_mode & 0o777 == 0o600
    data = shutil.copytree(original, tmp_path / "data")

    run(data, "migrate", url=url)  # as the compose file's first start does
    run(data, "move_to_postgresql", url=url)
    assert records(data, url) == expected
    assert [path.name for path in data.glob("nachweis.sqlite3*")] == ["nachweis.sqlite3.moved"]

    run(tmp_path / "restored", "restore", "-", stdin=run(data, "backup", "-", url=url).stdout)
    assert records(tmp_path / "restored") == expected
    assert files(tmp_path / "restored") == files(original)

    # New rows get new ids, and a backup of this busy site is of one moment.
    run(data, "-m", "tests.support.installation", "back-up-while-busy", url=url)


def test_a_backup_of_a_busy_sqlite_site_is_of_one_moment(original, tmp_path):
    data = shutil.copytree(original, tmp_path / "data")
    assert b"one moment" in run(data, "-m", "tests.support.installation", "back-up-while-busy").stdout


@pytest.mark.parametrize("database", ["sqlite", "postgresql"])
def test_an_old_backup_restores_through_the_migrations(database, tmp_path, request):
    """format-1.zip holds the tables of the first migrations. It must restore for ever: never remake it."""
    url = request.getfixturevalue("postgres").create_database("old") if database == "postgresql" else ""
    run(tmp_path, "restore", ROOT / "tests/nachweis/operations/format-1.zip", url=url)
    tables = records(tmp_path, url)
    [submission], [upload] = tables["grading_submission"], tables["grading_upload"]
    assert submission["answers"] == {"g_k": "7,5 kN/m²"}
    assert (submission["submitted_at"], submission["points"]) == ("2026-03-01 22:59:59.999999", 1.2345)
    assert (tmp_path / "uploads" / upload["file"]).read_bytes() == b"%PDF-1.7 %%EOF"
    assert tables["grading_correction"] == tables["courses_rosterupload"] == []


def test_nothing_is_overwritten(original):
    before, backup = (records(original), files(original)), original / "backup.zip"
    content = backup.read_bytes()
    assert "already holds data" in run(original, "restore", ROOT / "tests/nachweis/operations/format-1.zip", fails=True)
    assert "exists" in run(original, "backup", backup, fails=True)
    assert (records(original), files(original), backup.read_bytes()) == (*before, content)


def test_nothing_is_moved_from_under_a_running_site(original, postgres):
    with serving.claim(original, alone=False):
        assert "Stop it first" in run(original, "move_to_postgresql", url=postgres.url("postgres"), fails=True)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda entries, manifest: manifest.update(format=2), "only a newer Nachweis reads"),
        (lambda entries, manifest: manifest["migrations"].append(["grading", "9999_future"]), "Upgrade first"),
        (lambda entries, manifest: entries.update({"tables/grading_submission.jsonl": b""}), "has 0 rows in place of"),
    ],
    ids=["newer format", "newer tables", "rows missing"],
)
def test_a_backup_that_cannot_be_restored_leaves_no_trace(original, tmp_path, change, message):
    backup = altered(original / "backup.zip", tmp_path / "altered.zip", change)
    assert message in run(tmp_path / "data", "restore", backup, fails=True)
    assert records(tmp_path / "data") == {} and len(files(tmp_path / "data")) == 1


def test_a_file_that_broke_off_is_named_as_damaged(original, tmp_path):
    cut = (original / "backup.zip").read_bytes()[:-100]
    assert "damaged" in run(tmp_path, "restore", "-", stdin=cut, fails=True)
