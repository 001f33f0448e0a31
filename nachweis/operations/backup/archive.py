"""The file's layout, and how a row is written in it."""

import base64
import json
from datetime import date, time, timedelta
from decimal import Decimal
from typing import Any
from uuid import UUID
from zipfile import ZipFile

from django.utils.duration import duration_iso_string
from pydantic import BaseModel, ValidationError

FORMAT = 1
MANIFEST = "nachweis-backup.json"
SECRET_KEY = "secret_key"
UPLOADS = "uploads/"


class BackupError(Exception):
    """The message tells the operator what is wrong."""


class Table(BaseModel):
    columns: list[str]
    rows: int


class Manifest(BaseModel):
    format: int
    release: str
    created_at: str
    # The rows have the shape that these migrations give them.
    migrations: list[tuple[str, str]]
    tables: dict[str, Table]
    uploads: int
    lost_uploads: list[str]

    def __str__(self) -> str:
        return f"{sum(table.rows for table in self.tables.values()):,} rows and {self.uploads:,} uploads"


def table_entry(name: str) -> str:
    return f"tables/{name}.jsonl"


def read_manifest(archive: ZipFile) -> Manifest:
    try:
        fields = json.loads(archive.read(MANIFEST))
        if fields["format"] > FORMAT:
            raise BackupError(f"This backup has format {fields['format']}, which only a newer Nachweis reads.")
        return Manifest.model_validate(fields)
    except (KeyError, TypeError, ValueError, ValidationError):
        raise BackupError(f"This is not a Nachweis backup: it has no readable {MANIFEST}.") from None


def row_line(row: tuple[Any, ...]) -> bytes:
    return json.dumps(row, default=_as_text, separators=(",", ":")).encode() + b"\n"


def _as_text(value: object) -> str:
    """The form that the field's `to_python` reads. Django's own encoder would cut times to milliseconds."""
    if isinstance(value, date | time):
        return value.isoformat()
    if isinstance(value, timedelta):
        return duration_iso_string(value)
    if isinstance(value, bytes | memoryview):
        return base64.b64encode(value).decode()
    if isinstance(value, Decimal | UUID):
        return str(value)
    raise TypeError(f"A backup cannot hold a {type(value).__name__}.")
