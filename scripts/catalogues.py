"""Update and compile an app's German catalogue: `python scripts/catalogues.py APP...`.

An app's messages come from its Python files and from templates/APP/. All other templates belong to `nachweis`.
Compiled catalogues are committed, so that no installation needs gettext.
"""

import io
import sys
from collections.abc import Iterator
from datetime import UTC, datetime
from pathlib import Path

from babel.messages import Catalog, mofile, pofile
from babel.messages.extract import DEFAULT_KEYWORDS, extract
from django.conf import settings
from django.utils.translation import templatize

ROOT = Path(__file__).resolve().parent.parent
APPS = ["solver", "exercises", "courses", "grading", "authoring", "gradebook", "lti", "nachweis"]
KEYWORDS = {
    **DEFAULT_KEYWORDS,
    **{f"{name}_lazy": DEFAULT_KEYWORDS[name] for name in ("gettext", "ngettext", "pgettext", "npgettext")},
    "gettext_noop": None,
    "Message": None,
}
# A fixed date keeps the files the same from run to run.
DATE = datetime(2026, 1, 1, tzinfo=UTC)


def po_path(app: str) -> Path:
    return ROOT / app / "locale/de/LC_MESSAGES/django.po"


def read(app: str) -> Catalog:
    if not po_path(app).exists():
        return Catalog(locale="de")
    with po_path(app).open("rb") as file:
        return pofile.read_po(file, locale="de", abort_invalid=True)


def _sources(app: str) -> Iterator[str]:
    for path in sorted((ROOT / app).rglob("*.py")):
        yield path.read_text(encoding="utf-8")
    for path in sorted((ROOT / "templates").rglob("*.*")):
        folder = path.relative_to(ROOT / "templates").parts[0]
        if (folder if folder in APPS else "nachweis") == app:
            code = templatize(path.read_text(encoding="utf-8"), origin=str(path))
            yield "\n".join(line.strip() for line in code.splitlines())


def current(app: str) -> Catalog:
    """The messages now in the app's source, with the translations that it or another app has for them."""
    known = [read(name) for name in sorted(APPS, key=lambda name: name != app)]
    catalog = Catalog(
        locale="de",
        project="Nachweis",
        version="",
        header_comment="# German texts. Update with scripts/catalogues.py.",
        msgid_bugs_address=" ",
        last_translator="Nachweis",
        language_team="Nachweis",
        creation_date=DATE,
        revision_date=DATE,
        fuzzy=False,
    )
    for source in _sources(app):
        for _, text, _, context in extract("python", io.BytesIO(source.encode()), KEYWORDS):
            earlier = (other.get(text, context) for other in known)
            string = next((message.string for message in earlier if message and is_translated(message.string)), None)
            catalog.add(text, string, context=context)
    return catalog


def is_translated(string: object) -> bool:
    return all(string) if isinstance(string, tuple | list) else bool(string)


def untranslated(catalog: Catalog) -> list[object]:
    return [message.id for message in catalog if message.id and not is_translated(message.string)]


def write(app: str, catalog: Catalog) -> None:
    po_path(app).parent.mkdir(parents=True, exist_ok=True)
    with po_path(app).open("wb") as file:
        pofile.write_po(file, catalog, width=0, no_location=True, sort_output=True)
    with po_path(app).with_suffix(".mo").open("wb") as file:
        mofile.write_mo(file, catalog)


def main(apps: list[str]) -> int:
    if not apps or set(apps) - set(APPS):
        print(f"Name one or more of: {', '.join(APPS)}", file=sys.stderr)
        return 2
    settings.configure()
    status = 0
    for app in apps:
        catalog = current(app)
        if len(catalog):
            write(app, catalog)
        for text in untranslated(catalog):
            print(f"{po_path(app).relative_to(ROOT)}: no German for {text!r}")
            status = 1
    return status


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
