"""The real settings, with a scratch data folder and cheap password hashing."""

import atexit
import os
import shutil
import tempfile
from unittest import mock

_scratch = tempfile.mkdtemp(prefix="nachweis-test-")
atexit.register(shutil.rmtree, _scratch, ignore_errors=True)

# DATABASE_URL alone is honoured, so that the suite can run on PostgreSQL.
_kept = {key: value for key, value in os.environ.items() if not key.startswith(("NACHWEIS_", "REDIS_URL", "EMAIL_URL"))}
with mock.patch.dict(os.environ, {**_kept, "NACHWEIS_DATA_DIR": _scratch}, clear=True):
    from nachweis.settings import *  # noqa: F403
    from nachweis.settings import DATABASES

if "sqlite" in DATABASES["default"]["ENGINE"]:
    # A file, so that a live server's threads lock and wait as they do in production.
    DATABASES["default"]["TEST"] = {"NAME": f"{_scratch}/test.sqlite3"}
    DATABASES["default"]["OPTIONS"]["init_command"] = "PRAGMA journal_mode=WAL; PRAGMA synchronous=OFF"
DATABASES["default"]["CONN_MAX_AGE"] = 0
CACHES = {"default": {"BACKEND": "django.core.cache.backends.locmem.LocMemCache"}}
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
