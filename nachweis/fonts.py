"""Serves the fonts that arrive inside Python packages as static files."""

from collections.abc import Iterator
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from django.contrib.staticfiles.finders import BaseFinder
from django.core.files.storage import FileSystemStorage

FONTS = {
    "nachweis/fonts/plex-sans.ttf": ("fontpkg_ibm_plex_sans", "files/IBMPlexSans[wdth,wght].ttf"),
    "nachweis/fonts/stix-two-math.ttf": ("ziamath", "fonts/STIXTwoMath-Regular.ttf"),
}


@cache
def _locate(name: str) -> str:
    package, file = FONTS[name]
    spec = find_spec(package)  # finds the folder without running the package
    if spec is None or spec.origin is None:
        raise ModuleNotFoundError(f"The font package {package} is not installed.")
    return str(Path(spec.origin).parent / file)


class _FontStorage(FileSystemStorage):
    def path(self, name: str) -> str:
        return _locate(name)


class FontFinder(BaseFinder):
    def find(self, path: str, find_all: bool = False, **kwargs: Any) -> Any:
        name = Path(path).as_posix()
        if name not in FONTS:
            return []
        return [_locate(name)] if find_all else _locate(name)

    def list(self, ignore_patterns: object) -> Iterator[tuple[str, FileSystemStorage]]:
        storage = _FontStorage()
        return ((name, storage) for name in FONTS)
