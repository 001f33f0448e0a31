"""What can be known without a Docker engine. tests/faults starts the file's commands."""

import re
import subprocess
import sys

from benchmarks.stage.site import compose_services
from tests.support.environment import ROOT


def test_the_file_follows_the_compose_specification():
    command = [
        sys.executable,
        "-m",
        "check_jsonschema",
        "--builtin-schema",
        "vendor.compose-spec",
        "docker-compose.yml",
    ]
    checked = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    assert checked.returncode == 0, checked.stdout


def test_migrations_run_once_before_the_rest_and_all_else_has_a_health_check():
    services = compose_services()
    assert [name for name, service in services.items() if "healthcheck" not in service] == ["migrate"]
    assert "--no-migrate" in services["web"]["command"]
    for name in ("web", "worker", "scheduler"):
        assert services[name]["depends_on"]["migrate"] == {"condition": "service_completed_successfully"}


def test_no_secret_has_a_default_and_only_the_web_port_is_published():
    text = (ROOT / "docker-compose.yml").read_text()
    assert set(re.findall(r"\$\{\w*(?:PASSWORD|SECRET|KEY)\w*(..)", text)) == {":?"}
    assert [port for service in compose_services().values() for port in service.get("ports", [])] == [
        "127.0.0.1:${WEB_PORT:-8000}:8000"
    ]
    assert {".env", "data"} <= set((ROOT / ".dockerignore").read_text().splitlines())


def test_the_image_runs_as_the_user_who_owns_the_volume():
    last_stage = (ROOT / "Dockerfile").read_text().rsplit("FROM ", 1)[1]
    [user] = re.findall(r"^USER (\d+)$", last_stage, re.MULTILINE)
    assert user != "0" and f"--uid {user} " in last_stage
    assert re.search(r"--owner nachweis .* /data\n", last_stage)
