"""Knowing whether a server runs on this data folder, so that its database is not replaced under it."""

import sys
from pathlib import Path
from typing import BinaryIO


def claim(data_dir: Path, *, alone: bool) -> BinaryIO | None:
    """The claim lasts until the file is closed. Servers share it; None if it is not to be had."""
    file = (data_dir / "serving.lock").open("ab")
    if sys.platform != "win32":
        import fcntl

        try:
            fcntl.flock(file, (fcntl.LOCK_EX if alone else fcntl.LOCK_SH) | fcntl.LOCK_NB)
        except BlockingIOError:
            file.close()
            return None
        except OSError:
            pass  # a file system without locks
    return file
