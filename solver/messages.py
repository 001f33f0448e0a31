"""Text for people, from code that runs without Django and does not know the reader's language.

A message is an id, which is its English wording, and parameters. It is translated when it is shown, from the same
gettext catalogues that Django reads for the pages.
"""

import gettext
import json
import re
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any, Union

SOURCE_LANGUAGE = "en"

Parameter = Union[str, int, "Message"]

_LEADING_PARAMETER = re.compile(r"%\((\w+)\)s")
_locale_folders = [Path(__file__).parent / "locale"]


class Message:
    """`Message('there is no table "%(name)s"', name=name)`. A parameter may be a message itself. Write % as %%."""

    def __init__(self, id: str, /, **parameters: Parameter) -> None:
        self.id = id
        self.parameters = parameters
        self.context = ""

    @classmethod
    def in_context(cls, context: str, id: str, /, **parameters: Parameter) -> "Message":
        """For a wording that is translated differently elsewhere, as with Django's `pgettext`."""
        message = cls(id, **parameters)
        message.context = context
        return message

    @classmethod
    def verbatim(cls, text: str) -> "Message":
        """Text that cannot be translated, such as a library's own error."""
        return cls("%(text)s", text=text)

    def filled(self, **parameters: Parameter) -> "Message":
        """A copy with further parameters, for a message that is kept in a table."""
        return self.in_context(self.context, self.id, **(self.parameters | parameters))

    def translate(self, language: str) -> str:
        return self._template(language) % self._arguments(language)

    def capitalised(self, language: str) -> str:
        """With a capital first letter, unless it starts with a key or a unit, whose case matters."""
        template, arguments = self._template(language), self._arguments(language)
        leading = _LEADING_PARAMETER.match(template)
        if leading and isinstance(first := self.parameters[leading[1]], Message):
            return first.capitalised(language) + template[leading.end() :] % arguments
        return (template[:1].upper() + template[1:]) % arguments

    def translations(self) -> dict[str, str]:
        return {language: self.translate(language) for language in languages()}

    def _template(self, language: str) -> str:
        catalogue = _catalogue(language)
        return catalogue.pgettext(self.context, self.id) if self.context else catalogue.gettext(self.id)

    def _arguments(self, language: str) -> dict[str, str]:
        return {name: translate(value, language) for name, value in self.parameters.items()}

    def __str__(self) -> str:
        return self.translate(SOURCE_LANGUAGE)

    def __repr__(self) -> str:
        return f"Message({self.id!r}, **{self.parameters!r})"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Message) and vars(self) == vars(other)

    def __hash__(self) -> int:
        return hash(self.id)


def translate(text: Parameter, language: str) -> str:
    """A message in that language, and anything else as it is."""
    return text.translate(language) if isinstance(text, Message) else str(text)


def all_of(items: Sequence[str]) -> Parameter:
    """A list in words: a, b and c."""
    return _listed(items, Message("%(others)s and %(last)s"))


def one_of(items: Sequence[str]) -> Parameter:
    """A list in words: a, b or c."""
    return _listed(items, Message("%(others)s or %(last)s"))


def _listed(items: Sequence[str], ending: Message) -> Parameter:
    if len(items) < 2:
        return items[0] if items else ""
    return ending.filled(others=", ".join(items[:-1]), last=items[-1])


def with_thousands(number: int) -> Parameter:
    """300,000 with the language's own separator, since a comma is the decimal mark in many."""
    if number < 1000:
        return number
    thousands, rest = divmod(number, 1000)
    return Message.in_context(
        "number", "%(thousands)s,%(rest)s", thousands=with_thousands(thousands), rest=f"{rest:03}"
    )


def to_stored(text: Message | str) -> str:
    """A string for the database, from which each reader can get the message in their own language."""
    return json.dumps(text, default=vars) if isinstance(text, Message) else text


def from_stored(stored: str) -> Message | str:
    """The reverse of `to_stored`. Plain text, as earlier releases stored it, comes back as it is."""
    try:
        text = json.loads(stored, object_hook=_revive)
    except (ValueError, RecursionError):
        return stored
    return text if isinstance(text, Message) else stored


def _revive(data: dict[str, Any]) -> Any:
    if data.keys() == {"id", "parameters", "context"}:
        return Message.in_context(data["context"], data["id"], **data["parameters"])
    return data


def add_locale_folder(folder: Path) -> None:
    """A package that makes messages calls this when it is imported."""
    if folder not in _locale_folders:
        _locale_folders.append(folder)
        _catalogue.cache_clear()
        languages.cache_clear()


@cache
def languages() -> tuple[str, ...]:
    """English, and every language that has a catalogue, as codes such as de or pt-br."""
    found = {path.parents[1].name for folder in _locale_folders for path in folder.glob("*/LC_MESSAGES/django.mo")}
    return (SOURCE_LANGUAGE, *sorted({name.lower().replace("_", "-") for name in found} - {SOURCE_LANGUAGE}))


@cache
def _catalogue(language: str) -> gettext.NullTranslations:
    name, _, region = language.partition("-")
    locale = f"{name}_{region.upper()}" if region else name
    merged = gettext.NullTranslations()
    for folder in _locale_folders:
        merged.add_fallback(gettext.translation("django", folder, [locale], fallback=True))
    return merged
