"""Taking a backup of one moment, without holding up the site."""

import os
import shutil
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from importlib import metadata
from pathlib import Path
from typing import IO, Any
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile

from django.conf import settings
from django.db import DEFAULT_DB_ALIAS, connections, transaction
from django.db.models import FileField
from django.utils import timezone

from nachweis.operations.backup import archive as layout
from nachweis.operations.backup.archive import BackupError, Manifest, Table
from nachweis.operations.backup.schema import applied_migrations, models_by_table


def write_backup(target: IO[bytes], *, using: str = DEFAULT_DB_ALIAS, uploads: bool = True) -> Manifest:
    lost: set[str] = set()
    while True:
        with tempfile.TemporaryDirectory(prefix="backup-", dir=settings.DATA_DIR) as folder, _snapshot(using):
            migrations = applied_migrations(connections[using])
            if not migrations:
                raise BackupError("This database is empty. Are NACHWEIS_DATA_DIR and DATABASE_URL those of the site?")
            models = models_by_table(migrations, "The database")
            names = _upload_names(models.values(), using) if uploads else set()
            held = _hold(names, Path(folder))
            if names - held.keys() - lost:
                # Its owner has just removed a file, or it is lost. Only a lost one is missing from the next moment too.
                lost |= names - held.keys()
                continue
            created_at = timezone.now().isoformat()
            with ZipFile(target, "w", ZIP_DEFLATED, strict_timestamps=False) as archive:
                tables = {name: _write_table(archive, name, model, using) for name, model in sorted(models.items())}
                for name, path in held.items():
                    archive.write(path, layout.UPLOADS + name, ZIP_STORED)
                archive.writestr(layout.SECRET_KEY, settings.SECRET_KEY)
                manifest = Manifest(
                    format=layout.FORMAT,
                    release=metadata.version("nachweis"),
                    created_at=created_at,
                    migrations=migrations,
                    tables=tables,
                    uploads=len(held),
                    lost_uploads=sorted(names - held.keys()),
                )
                # Last, so that a backup that broke off is never taken for a whole one.
                archive.writestr(layout.MANIFEST, manifest.model_dump_json(indent=1))
            return manifest


@contextmanager
def _snapshot(using: str) -> Iterator[None]:
    connection = connections[using]
    if connection.vendor == "postgresql":
        with transaction.atomic(using), connection.cursor() as cursor:
            cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
            yield
        return
    # `atomic` would take SQLite's one write lock.
    with connection.cursor() as cursor:
        cursor.execute("BEGIN DEFERRED")
        try:
            yield
        finally:
            cursor.execute("ROLLBACK")


def _upload_names(models: Iterable[Any], using: str) -> set[str]:
    return {
        name
        for model in models
        for field in model._meta.local_concrete_fields
        if isinstance(field, FileField)
        for name in model._base_manager.using(using).values_list(field.attname, flat=True)
        if name
    }


def _hold(names: Iterable[str], folder: Path) -> dict[str, Path]:
    """Give each file a second name, which stays when the site deletes the first."""
    held = {}
    for number, name in enumerate(sorted(names)):
        source, link = Path(settings.MEDIA_ROOT, name), folder / str(number)
        try:
            try:
                os.link(source, link)
            except OSError:  # the uploads have a file system of their own, or one without hard links
                shutil.copyfile(source, link)
        except FileNotFoundError:
            continue
        held[name] = link
    return held


def _write_table(archive: ZipFile, name: str, model: Any, using: str) -> Table:
    fields = model._meta.local_concrete_fields
    rows = model._base_manager.using(using).order_by("pk").values_list(*(field.attname for field in fields))
    count = 0
    with archive.open(layout.table_entry(name), "w", force_zip64=True) as entry:
        for row in rows.iterator(chunk_size=500):
            entry.write(layout.row_line(row))
            count += 1
    return Table(columns=[field.column for field in fields], rows=count)
