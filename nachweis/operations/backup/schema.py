"""The tables as a set of migrations leaves them, whatever the installed models look like by now."""

from collections.abc import Collection
from typing import Any

from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder

from nachweis.operations.backup.archive import BackupError

Migrations = Collection[tuple[str, str]]


def applied_migrations(connection: BaseDatabaseWrapper) -> list[tuple[str, str]]:
    return sorted(MigrationRecorder(connection).applied_migrations())


def models_by_table(migrations: Migrations, holder: str) -> dict[str, Any]:
    """Those behind many-to-many fields too. `holder` names what has these migrations, for the message."""
    loader = MigrationLoader(None)
    if unknown := [".".join(key) for key in migrations if key not in loader.graph.nodes]:
        raise BackupError(f"{holder} is from a newer Nachweis (it has the migration {unknown[0]}). Upgrade first.")
    models = loader.project_state(list(migrations)).apps.get_models(include_auto_created=True)
    return {model._meta.db_table: model for model in models if model._meta.managed and not model._meta.proxy}
