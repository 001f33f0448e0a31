import socket
import subprocess
import sys

import pytest

from nachweis import cli
from nachweis.data_dir import secret_key
from tests.support.environment import ROOT, process_env


def run(data_dir, *arguments, **variables):
    command = [sys.executable, ROOT / "manage.py", *arguments]
    return subprocess.run(command, env=process_env(data_dir, **variables), capture_output=True, text=True, timeout=60)


def test_help_lists_every_command(capsys):
    assert cli.main([]) == 0
    listed = {line.split()[0] for line in capsys.readouterr().out.splitlines() if line.startswith("  ")}
    assert listed >= {"serve", "solve", "mark", "validate", "roster"}


def test_commands_without_a_database_load_no_django_and_make_no_folder(tmp_path):
    (tmp_path / "list.csv").write_text("ann@example.org\n")
    result = run(tmp_path / "data", "roster", tmp_path / "list.csv", PYTHONPROFILEIMPORTTIME="1")
    assert (result.returncode, "ann@example.org" in result.stdout) == (0, True)
    assert " django" not in result.stderr
    assert not (tmp_path / "data").exists()


def test_a_port_in_use_is_refused_before_anything_is_created(tmp_path):
    with socket.create_server(("127.0.0.1", 0), reuse_port=True) as holder:
        result = run(tmp_path / "data", "serve", "--demo", "--port", str(holder.getsockname()[1]))
    assert (result.returncode, "Try another --port" in result.stderr) == (1, True)
    assert not (tmp_path / "data").exists()


@pytest.mark.parametrize(
    ("variables", "message"),
    [
        ({"NACHWEIS_URL": "nachweis.example.org"}, "NACHWEIS_URL must look like"),
        ({"NACHWEIS_LOG_LEVEL": "loud"}, "NACHWEIS_LOG_LEVEL must be"),
        ({"NACHWEIS_OIDC_ISSUER": "https://login.example.org"}, "NACHWEIS_OIDC_CLIENT_ID"),
        ({"NACHWEIS_DATA_DIR": str(ROOT / "manage.py/data")}, "Set NACHWEIS_DATA_DIR to a writable folder"),
    ],
)
def test_a_bad_setting_gets_one_line(tmp_path, variables, message):
    result = run(tmp_path, "check", **variables)
    assert (result.returncode, len(result.stderr.splitlines())) == (1, 1)
    assert message in result.stderr


def test_the_secret_key_is_made_once_and_kept_private(tmp_path):
    key = secret_key(tmp_path)
    assert len(key) > 50
    assert secret_key(tmp_path) == key
    assert [(path.name, path.stat().st_mode & 0o777) for path in tmp_path.iterdir()] == [("secret_key", 0o600)]
