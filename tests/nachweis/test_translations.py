import gettext
import re

import pytest

from scripts import catalogues


def forms(text):
    return [text] if isinstance(text, str) else list(text)


def messages(app):
    return [message for message in catalogues.read(app) if message.id]


@pytest.mark.parametrize("app", catalogues.APPS)
def test_every_message_has_a_compiled_german_text(app):
    hint = f"run: python scripts/catalogues.py {app}"
    catalog = catalogues.current(app)
    assert catalogues.untranslated(catalog) == [], hint
    if not len(catalog):
        return
    with catalogues.po_path(app).with_suffix(".mo").open("rb") as file:
        compiled = gettext.GNUTranslations(file)
    for message in list(catalog)[1:]:
        key = (f"{message.context}\x04" if message.context else "") + forms(message.id)[0]
        found = compiled.ngettext(key, "", 1) if message.pluralizable else compiled.gettext(key)
        assert found == forms(message.string)[0], hint


@pytest.mark.parametrize("app", catalogues.APPS)
def test_german_texts_keep_their_placeholders(app):
    placeholder = re.compile(r"%\(\w+\)|\{\w+\}")
    changed = [
        german
        for message in messages(app)
        for english, german in zip(forms(message.id), forms(message.string), strict=True)
        if german and set(placeholder.findall(english)) != set(placeholder.findall(german))
    ]
    assert changed == []


def test_apps_agree_on_shared_messages():
    """Django merges the catalogues, so one of two differing texts would silently win. Use a context instead."""
    texts = {}
    for app in catalogues.APPS:
        for message in messages(app):
            if catalogues.is_translated(message.string):
                texts.setdefault((message.context, forms(message.id)[0]), set()).add(forms(message.string)[0])
    assert {key: found for key, found in texts.items() if len(found) > 1} == {}
