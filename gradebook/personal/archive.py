"""A student's record and uploads in one ZIP file."""

import json
import shutil
import tempfile
from typing import IO
from zipfile import ZIP_DEFLATED, ZipFile

from django.core.serializers.json import DjangoJSONEncoder

from gradebook.personal.record import Record


def archive(record: Record) -> IO[bytes]:
    """A temporary file, since uploads may be large. It is gone once the caller closes it."""
    data, lost = record.data(), []
    file = tempfile.TemporaryFile()  # noqa: SIM115
    with ZipFile(file, "w", ZIP_DEFLATED, compresslevel=1) as bundle:
        for path, upload in record.uploads.items():
            try:
                with upload.file.open("rb") as source, bundle.open(path, "w") as target:
                    shutil.copyfileobj(source, target)
            except FileNotFoundError:
                lost.append(path)
        data["files_not_found"] = lost
        bundle.writestr("data.json", json.dumps(data, cls=DjangoJSONEncoder, ensure_ascii=False, indent=2))
    file.seek(0)
    return file
