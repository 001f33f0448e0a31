import os
import shutil
import sys
import tempfile
from argparse import ArgumentParser
from pathlib import Path
from typing import IO, Any

from django.conf import settings

from nachweis import data_dir
from nachweis.operations.backup.command import BackupCommand
from nachweis.operations.backup.restoring import restore_backup


class Command(BackupCommand):
    help = "Fill an empty installation from a backup of this or any earlier release."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", help="made by `nachweis backup`, or - for standard input")

    def handle(self, *args: Any, **options: Any) -> None:
        with self.site_stopped(), _open(options["file"]) as source:
            manifest, key = restore_backup(source)
            if not os.environ.get("NACHWEIS_SECRET_KEY"):
                data_dir.replace_secret_key(settings.DATA_DIR, key)
            elif key != settings.SECRET_KEY:
                self.warn("NACHWEIS_SECRET_KEY is not the key in the backup's file secret_key. Set it to that one.")
        self.stdout.write(f"Restored {manifest}, as of {manifest.created_at}.")
        self.warn_of_lost_uploads(manifest)


def _open(name: str) -> IO[bytes]:
    if name != "-":
        return Path(name).open("rb")
    # A ZIP file is read from its end.
    copy = tempfile.TemporaryFile(dir=settings.DATA_DIR)  # noqa: SIM115  the caller closes it
    shutil.copyfileobj(sys.stdin.buffer, copy)
    return copy
