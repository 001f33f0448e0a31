"""Figures take longer than the rest of a page, so each is drawn once for all who share its numbers, and kept."""

import hashlib
import secrets
import shutil
import time
from contextlib import suppress
from pathlib import Path

from django.conf import settings

from exercises.figures import values_behind
from exercises.presentation import Presenter
from exercises.typeset.markup import Html

KEPT_SECONDS = 7 * 24 * 3600


def _folder() -> Path:
    return Path(settings.DATA_DIR, "drawings")


def _digest(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()


class CachingPresenter(Presenter):
    """For exercises that were loaded from a text."""

    def figure(self, name: str) -> Html:
        exercise = self.variant.exercise
        path = _folder() / _digest(
            exercise.sha256, name, values_behind(name, self.variant), self.language, self.decimal
        )
        with suppress(OSError, ValueError):
            # After a power cut, a file may be there but empty.
            if kept := path.read_text(encoding="utf-8"):
                return Html(kept)
        drawn = super().figure(name)
        with suppress(OSError):  # a full disk must not cost a student their page
            path.parent.mkdir(exist_ok=True)
            partial = path.with_suffix(f".{secrets.token_hex(8)}")
            partial.write_text(drawn, encoding="utf-8")
            partial.replace(path)
        return drawn


def forget_all() -> None:
    """Another release may draw differently."""
    shutil.rmtree(_folder(), ignore_errors=True)


def forget_old() -> None:
    for path in _folder().glob("*"):
        with suppress(OSError):
            if path.stat().st_mtime < time.time() - KEPT_SECONDS:
                path.unlink()
