"""Helpers that tests import."""

import os
import socket
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
PASSWORD = "a-test-password"


def unavailable(reason):
    """Skip a test whose browser or server is absent. In CI, where all must be there, fail it."""
    if os.environ.get("CI", "").lower() == "true":
        pytest.fail(reason, pytrace=False)
    pytest.skip(reason)


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def process_env(data_dir, **extra):
    """The environment for a real Nachweis process: none of the suite's or the developer's settings."""
    ours = ("NACHWEIS_", "DJANGO_", "DATABASE_URL", "REDIS_URL", "EMAIL_URL")
    inherited = {key: value for key, value in os.environ.items() if not key.startswith(ours)}
    return {**inherited, "NACHWEIS_DATA_DIR": str(data_dir), **extra}
