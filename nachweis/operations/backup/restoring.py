"""Filling an empty installation from a backup: its tables as they were then, and from there through the migrations."""

import json
import os
import shutil
import zlib
from itertools import islice
from pathlib import Path
from typing import IO, Any
from zipfile import BadZipFile, ZipFile

from django.conf import settings
from django.core.management import call_command
from django.core.management.color import no_style
from django.db import DEFAULT_DB_ALIAS, connection, connections, transaction
from django.db import Error as DatabaseError
from django.db.migrations.executor import MigrationExecutor
from django.db.models import JSONField

from nachweis.operations.backup import archive as layout
from nachweis.operations.backup.archive import BackupError, Manifest, Table
from nachweis.operations.backup.schema import applied_migrations, models_by_table

# A first start fills these by itself: with Django's catalogue of models, and the link that creates an administrator.
FILLED_AT_START = {"django_content_type", "auth_permission", "django_session", "courses_accesslink"}
BATCH = 500


def restore_backup(source: IO[bytes]) -> tuple[Manifest, str]:
    """Return the manifest and the site's secret key. If anything fails, the database stays as it was."""
    try:
        with ZipFile(source) as archive:
            manifest = layout.read_manifest(archive)
            models = models_by_table(manifest.migrations, "This backup")
            if models.keys() != manifest.tables.keys():
                raise BackupError("This backup is damaged: its tables are not those of its migrations.")
            key = archive.read(layout.SECRET_KEY).decode()
            # SQLite changes tables only with its foreign keys off, and cannot switch them inside a transaction.
            with connection.constraint_checks_disabled(), transaction.atomic():
                _clear_unused_tables()
                _create_tables(manifest, models)
                for name, table in manifest.tables.items():
                    _load_table(archive, name, table, models[name])
                connection.check_constraints()
                _run(connection.ops.sequence_reset_sql(no_style(), list(models.values())))
                _unpack_uploads(archive, manifest)
    except (BadZipFile, EOFError, KeyError, zlib.error) as error:
        raise BackupError(f"This file is damaged, or is not a Nachweis backup ({error}).") from error
    call_command("migrate", interactive=False, verbosity=0)
    return manifest, key


def _run(statements: list[str]) -> None:
    with connection.cursor() as cursor:
        for statement in statements:
            cursor.execute(statement)


def _clear_unused_tables() -> None:
    """`migrate` may have run already, and have made tables that are newer than the backup's."""
    migrations = applied_migrations(connection)
    if not migrations:
        return
    models = models_by_table(migrations, "The database")
    for name, model in sorted(models.items()):
        if name not in FILLED_AT_START and model._base_manager.exists():
            raise BackupError(
                f"The database already holds data (in {name}), and nothing is overwritten. Use an empty database."
            )
    cascade = " CASCADE" if connection.vendor == "postgresql" else ""
    _run([f"DROP TABLE {connection.ops.quote_name(name)}{cascade}" for name in [*models, "django_migrations"]])


def _create_tables(manifest: Manifest, models: dict[str, Any]) -> None:
    # PostgreSQL alters no table while checks of rows that an earlier migration wrote are still deferred.
    executor = MigrationExecutor(connections[DEFAULT_DB_ALIAS], lambda *_: connection.check_constraints())
    everything = executor.migration_plan(executor.loader.graph.leaf_nodes())
    plan = [step for step in everything if (step[0].app_label, step[0].name) in manifest.migrations]
    executor.migrate(manifest.migrations, plan)
    # The backup has its own copy of whatever rows the migrations have added.
    _run([f"DELETE FROM {connection.ops.quote_name(name)}" for name in models])


def _load_table(archive: ZipFile, name: str, table: Table, model: Any) -> None:
    database = connections[DEFAULT_DB_ALIAS]
    by_column = {field.column: field for field in model._meta.local_concrete_fields}
    fields, quote = [by_column[column] for column in table.columns], database.ops.quote_name
    # Plain SQL, since saving a model would set its automatic times anew.
    columns, places = ", ".join(map(quote, table.columns)), ", ".join(["%s"] * len(fields))
    insert = f"INSERT INTO {quote(name)} ({columns}) VALUES ({places})"

    def stored(field: Any, value: Any) -> Any:
        if value is None and isinstance(field, JSONField) and not field.null:
            return database.ops.adapt_json_value(None, field.encoder)
        return None if value is None else field.get_db_prep_save(field.to_python(value), database)

    count = 0
    with archive.open(layout.table_entry(name)) as lines, database.cursor() as cursor:
        while batch := list(islice(lines, BATCH)):
            try:
                cursor.executemany(insert, [list(map(stored, fields, json.loads(line))) for line in batch])
            except (DatabaseError, ValueError) as error:
                place = f"{name}, among rows {count + 1} to {count + len(batch)}"
                raise BackupError(f"A row cannot be stored ({place}): {error}") from error
            count += len(batch)
    if count != table.rows:
        raise BackupError(f"This backup is damaged: {name} has {count} rows in place of {table.rows}.")


def _unpack_uploads(archive: ZipFile, manifest: Manifest) -> None:
    root = Path(settings.MEDIA_ROOT).resolve()
    entries = [
        entry for entry in archive.infolist() if entry.filename.startswith(layout.UPLOADS) and not entry.is_dir()
    ]
    if len(entries) != manifest.uploads:
        raise BackupError(f"This backup is damaged: it has {len(entries)} uploads in place of {manifest.uploads}.")
    for entry in entries:
        path = (root / entry.filename.removeprefix(layout.UPLOADS)).resolve()
        if not path.is_relative_to(root):
            raise BackupError(f"This backup is damaged: {entry.filename} lies outside its uploads.")
        if path.exists():
            # An equal file is fine: it has outlived the database, or an earlier try has put it there.
            if path.read_bytes() != archive.read(entry):
                raise BackupError(f"{path} exists with other content, and nothing is overwritten.")
            continue
        path.parent.mkdir(parents=True, exist_ok=True)
        partial = path.with_name(f"{path.name}.partial")
        with archive.open(entry) as content, partial.open("wb") as file:
            shutil.copyfileobj(content, file)
            file.flush()
            os.fsync(file.fileno())
        partial.replace(path)
