import subprocess
import sys

from tests.support.environment import ROOT, free_port, process_env
from tests.support.servers import postgresql, program


def test_a_worker_grades_through_postgresql_and_redis_also_what_came_while_redis_was_down(tmp_path):
    program("redis-server")
    with postgresql() as database_url:
        port = free_port()
        env = process_env(tmp_path, DATABASE_URL=database_url, REDIS_URL=f"redis://127.0.0.1:{port}/0")
        command = [sys.executable, "-m", "tests.support.on_real_services", str(port)]
        run = subprocess.run(command, cwd=ROOT, env=env, capture_output=True, text=True, timeout=240)
    assert run.returncode == 0, run.stderr[-4000:]
    assert "All were graded once." in run.stdout
