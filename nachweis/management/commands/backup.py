import os
import sys
import tempfile
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from nachweis.operations.backup.archive import BackupError
from nachweis.operations.backup.command import BackupCommand
from nachweis.operations.backup.writing import write_backup


class Command(BackupCommand):
    help = "Write the database, the uploads and the secret key into one new file. The site may keep running."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", help="a new ZIP file, or - for standard output")

    def handle(self, *args: Any, **options: Any) -> None:
        if options["file"] == "-":
            manifest = write_backup(sys.stdout.buffer)
            self.stderr.write(f"Saved {manifest}.", str)
        else:
            path = Path(options["file"])
            if path.exists():
                raise BackupError(f"{path} exists, and nothing is overwritten. Choose a new name.")
            if not path.parent.is_dir():
                raise BackupError(f"There is no folder {path.parent}.")
            # The file gets its name only once it is whole and on the disk.
            with tempfile.TemporaryDirectory(prefix=".partial-", dir=path.parent) as folder:
                partial = Path(folder, path.name)
                partial.touch(mode=0o600)
                with partial.open("wb") as file:
                    manifest = write_backup(file)
                    file.flush()
                    os.fsync(file.fileno())
                partial.rename(path)
            self.stdout.write(f"Saved {manifest} in {path}.")
        self.warn_of_lost_uploads(manifest)
