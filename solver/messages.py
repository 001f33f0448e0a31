"""Text for people, from code that runs without Django and does not know the reader's language.

A message is an id, which is its English wording, and parameters. It is translated when it is shown, from the same
gettext catalogues that Django reads for the pages.
"""

import gettext
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any, Union

SOURCE_LANGUAGE = "en"

Parameter = Union[str, int, "Message"]

_locale_folders = [Path(__file__).parent / "locale"]


class Message:
    """`Message('there is no table "%(name)s"', name=name)`. A parameter may be a message itself. Write % as %%."""

    def __init__(self, id: str, /, **parameters: Parameter) -> None:
        self.id = id
        self.parameters = parameters

    def translate(self, language: str) -> str:
        filled = {
            name: value.translate(language) if isinstance(value, Message) else value
            for name, value in self.parameters.items()
        }
        return _catalogue(language).gettext(self.id) % filled

    def translations(self) -> dict[str, str]:
        return {language: self.translate(language) for language in languages()}

    def to_json(self) -> dict[str, Any]:
        parameters = {
            name: value.to_json() if isinstance(value, Message) else value for name, value in self.parameters.items()
        }
        return {"id": self.id, "parameters": parameters}

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> "Message":
        parameters = {
            name: cls.from_json(value) if isinstance(value, Mapping) else value
            for name, value in data["parameters"].items()
        }
        return cls(data["id"], **parameters)

    def __str__(self) -> str:
        return self.translate(SOURCE_LANGUAGE)

    def __repr__(self) -> str:
        return f"Message({str(self)!r})"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Message) and (self.id, self.parameters) == (other.id, other.parameters)

    def __hash__(self) -> int:
        return hash(self.id)


def add_locale_folder(folder: Path) -> None:
    """A package that makes messages calls this when it is imported."""
    _locale_folders.append(folder)
    _catalogue.cache_clear()
    languages.cache_clear()


@cache
def languages() -> tuple[str, ...]:
    """English, and every language that has a catalogue."""
    found = {path.parents[1].name for folder in _locale_folders for path in folder.glob("*/LC_MESSAGES/django.mo")}
    return (SOURCE_LANGUAGE, *sorted(found))


@cache
def _catalogue(language: str) -> gettext.NullTranslations:
    merged = gettext.NullTranslations()
    for folder in _locale_folders:
        merged.add_fallback(gettext.translation("django", folder, [language.replace("-", "_")], fallback=True))
    return merged
