import tempfile
from typing import Any

from django.conf import settings
from django.db import connection, connections

from nachweis.operations.backup.archive import BackupError
from nachweis.operations.backup.command import BackupCommand
from nachweis.operations.backup.restoring import restore_backup
from nachweis.operations.backup.writing import write_backup

SOURCE = "sqlite"


class Command(BackupCommand):
    help = "Copy the data folder's SQLite database into the empty PostgreSQL database that DATABASE_URL names."

    def handle(self, *args: Any, **options: Any) -> None:
        path = settings.SQLITE_FILE
        kept = path.with_name(f"{path.name}.moved")
        if connection.vendor != "postgresql":
            raise BackupError("Set DATABASE_URL to the PostgreSQL database that is to take the data.")
        if not path.is_file():
            raise BackupError(f"There is no SQLite database at {path}. Is NACHWEIS_DATA_DIR that of the site?")
        if kept.exists():
            raise BackupError(f"{kept} is left from an earlier move, and nothing is overwritten. Put it elsewhere.")
        source = {"ENGINE": "django.db.backends.sqlite3", "NAME": path, "OPTIONS": {}}
        connections.settings[SOURCE] = {**connection.settings_dict, **source}
        with self.site_stopped(), tempfile.TemporaryFile(dir=settings.DATA_DIR) as copy:
            write_backup(copy, using=SOURCE, uploads=False)
            connections[SOURCE].close()
            manifest, _ = restore_backup(copy)
            # A server that is started without DATABASE_URL must not quietly take work into the old database.
            path.rename(kept)
        rows = sum(table.rows for table in manifest.tables.values())
        self.stdout.write(f"Moved {rows:,} rows. Keep DATABASE_URL set from now on. The old database is now {kept}.")
