"""Update and compile an app's catalogues: `python scripts/catalogues.py [--language CODE] [APP...]`.

An app's messages come from its Python files and from templates/APP/. All other templates belong to `nachweis`.
Naming a new language, such as `fr` or `pt_BR`, starts its catalogues.
Compiled catalogues are committed, so that no installation needs gettext.
"""

import argparse
import ast
import io
import sys
from collections.abc import Iterator
from datetime import UTC, datetime
from pathlib import Path

from babel import Locale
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
}
# A fixed date keeps the files the same from run to run.
DATE = datetime(2026, 1, 1, tzinfo=UTC)

Entry = tuple[str | tuple[str, ...], str | None]  # the English text or its plural forms, and the context


def po_path(app: str, language: str) -> Path:
    return ROOT / app / "locale" / language / "LC_MESSAGES/django.po"


def existing_languages() -> list[str]:
    return sorted(
        {path.parents[1].name for app in APPS for path in (ROOT / app).glob("locale/*/LC_MESSAGES/django.po")}
    )


def read(app: str, language: str) -> Catalog:
    if not po_path(app, language).exists():
        return Catalog(locale=language)
    with po_path(app, language).open("rb") as file:
        return pofile.read_po(file, locale=language, abort_invalid=True)


def _django_texts(code: str) -> Iterator[Entry]:
    for _, text, _, context in extract("python", io.BytesIO(code.encode()), KEYWORDS):
        yield text, context


def _message_texts(code: str) -> Iterator[Entry]:
    """Each `Message(…)`. An id that is not written out is an error, since it could never be translated."""
    for call in ast.walk(ast.parse(code)):
        match call:
            case ast.Call(ast.Name("Message"), [text]):
                yield ast.literal_eval(text), None
            case ast.Call(ast.Attribute(ast.Name("Message"), "in_context"), [ast.Constant(context), text]):
                yield ast.literal_eval(text), context


def _texts(app: str) -> Iterator[Entry]:
    for path in sorted((ROOT / app).rglob("*.py")):
        code = path.read_text(encoding="utf-8")
        yield from _django_texts(code)
        yield from _message_texts(code)
    for path in sorted((ROOT / "templates").rglob("*.*")):
        folder = path.relative_to(ROOT / "templates").parts[0]
        if (folder if folder in APPS else "nachweis") == app:
            code = templatize(path.read_text(encoding="utf-8"), origin=str(path))
            yield from _django_texts("\n".join(line.strip() for line in code.splitlines()))


def current(app: str, language: str) -> Catalog:
    """The messages now in the app's source, with the translations that it or another app has for them."""
    known = [read(name, language) for name in sorted(APPS, key=lambda name: name != app)]
    catalog = Catalog(
        locale=language,
        project="Nachweis",
        version="",
        header_comment=f"# {Locale.parse(language).english_name} texts. Update with scripts/catalogues.py.",
        msgid_bugs_address=" ",
        last_translator="Nachweis",
        language_team="Nachweis",
        creation_date=DATE,
        revision_date=DATE,
        fuzzy=False,
    )
    for text, context in _texts(app):
        earlier = (other.get(text, context) for other in known)
        string = next((message.string for message in earlier if message and is_translated(message.string)), None)
        catalog.add(text, string, context=context)
    return catalog


def is_translated(string: object) -> bool:
    return all(string) if isinstance(string, tuple | list) else bool(string)


def untranslated(catalog: Catalog) -> list[object]:
    return [message.id for message in catalog if message.id and not is_translated(message.string)]


def write(app: str, language: str, catalog: Catalog) -> None:
    po_path(app, language).parent.mkdir(parents=True, exist_ok=True)
    with po_path(app, language).open("wb") as file:
        pofile.write_po(file, catalog, width=0, no_location=True, sort_output=True)
    with po_path(app, language).with_suffix(".mo").open("wb") as file:
        mofile.write_mo(file, catalog)


def update(app: str, language: str) -> bool:
    """Write the catalogue, list what it lacks, and say whether it is complete."""
    catalog = current(app, language)
    if len(catalog):
        write(app, language, catalog)
    for text in untranslated(catalog):
        print(f"{po_path(app, language).relative_to(ROOT)}: no translation of {text!r}")
    return not untranslated(catalog)


def main(argv: list[str]) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("apps", nargs="*", metavar="APP", help=f"of {', '.join(APPS)} (default: all)")
    parser.add_argument("--language", metavar="CODE", help="default: every language that has a catalogue")
    arguments = parser.parse_args(argv)
    if unknown := set(arguments.apps) - set(APPS):
        parser.error(f"there is no app {min(unknown)}")
    if not settings.configured:
        settings.configure()
    languages = [arguments.language] if arguments.language else existing_languages()
    complete = [update(app, language) for language in languages for app in arguments.apps or APPS]
    return 0 if all(complete) else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
