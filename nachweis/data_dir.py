"""The folder that holds an installation's own files."""

import os
import secrets
import tempfile
from contextlib import suppress
from pathlib import Path

from django.core.exceptions import ImproperlyConfigured
from platformdirs import user_data_path

PACKAGE = Path(__file__).resolve().parent
CHECKOUT = PACKAGE.parent if (PACKAGE.parent / "manage.py").is_file() else None
# Where `serve` last answered, for commands that print a link.
ADDRESS_FILE = "address"


def prepare() -> Path:
    """Return the data folder, created for its owner alone if it is new."""
    default = CHECKOUT / "data" if CHECKOUT else user_data_path("nachweis", appauthor=False)
    folder = Path(os.environ.get("NACHWEIS_DATA_DIR") or default).expanduser().resolve()
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise _unusable(folder, error) from error
    return folder


def secret_key(folder: Path) -> str:
    """Return the installation's key, generating it on first use."""
    path = folder / "secret_key"
    try:
        if not path.exists():
            _create_once(path, secrets.token_urlsafe(50))
        return path.read_text(encoding="utf-8").strip()
    except OSError as error:
        raise _unusable(folder, error) from error


def replace_secret_key(folder: Path, key: str) -> None:
    draft = folder / "secret_key.partial"
    draft.touch(mode=0o600)
    draft.write_text(key, encoding="utf-8")
    draft.replace(folder / "secret_key")


def _create_once(path: Path, text: str) -> None:
    # Linking a finished file into place lets processes that start together agree on one key.
    with tempfile.NamedTemporaryFile("w", dir=path.parent, encoding="ascii") as draft:
        draft.write(text)
        draft.flush()
        try:
            os.link(draft.name, path)
        except FileExistsError:
            pass
        except OSError:  # a file system without hard links
            with suppress(FileExistsError):
                path.touch(mode=0o600, exist_ok=False)
                path.write_text(text, encoding="ascii")


def _unusable(folder: Path, error: OSError) -> ImproperlyConfigured:
    return ImproperlyConfigured(
        f"The data folder {folder} cannot be used ({error.strerror}). Set NACHWEIS_DATA_DIR to a writable folder."
    )
