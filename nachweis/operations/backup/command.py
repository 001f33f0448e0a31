"""What the commands backup, restore and move_to_postgresql share."""

from typing import Any, BinaryIO

from django.conf import settings
from django.core.management import BaseCommand, CommandError
from django.db import Error as DatabaseError

from nachweis.operations import serving
from nachweis.operations.backup.archive import BackupError, Manifest


class BackupCommand(BaseCommand):
    requires_system_checks: list[str] = []

    def execute(self, *args: Any, **options: Any) -> Any:
        try:
            return super().execute(*args, **options)
        except BackupError as error:
            raise CommandError(str(error)) from error
        except DatabaseError as error:
            raise CommandError(f"The database cannot be used: {error}") from error
        except OSError as error:
            raise CommandError(f"{error.filename or 'A file'} cannot be used: {error.strerror}.") from error

    def site_stopped(self) -> BinaryIO:
        claim = serving.claim(settings.DATA_DIR, alone=True)
        if not claim:
            raise BackupError("The site is running on this data folder. Stop it first, so that no work is lost.")
        return claim

    def warn(self, message: str) -> None:
        self.stderr.write(message, self.style.WARNING)

    def warn_of_lost_uploads(self, manifest: Manifest) -> None:
        for name in manifest.lost_uploads:
            self.warn(f"The upload {name} was missing from the data folder, and is not in the backup.")
