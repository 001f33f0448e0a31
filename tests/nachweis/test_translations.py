import ast
import gettext
import re
import shutil
import subprocess
import sys

import pytest

from scripts import catalogues
from tests.support.environment import ROOT, process_env


def forms(text):
    return [text] if isinstance(text, str) else list(text)


def messages(app):
    return [message for message in catalogues.read(app, "de") if message.id]


@pytest.mark.parametrize("app", catalogues.APPS)
def test_every_message_has_a_compiled_german_text(app):
    hint = f"run: python scripts/catalogues.py {app}"
    catalog = catalogues.current(app, "de")
    assert catalogues.untranslated(catalog) == [], hint
    if not len(catalog):
        return
    with catalogues.po_path(app, "de").with_suffix(".mo").open("rb") as file:
        compiled = gettext.GNUTranslations(file)
    for message in list(catalog)[1:]:
        key = (f"{message.context}\x04" if message.context else "") + forms(message.id)[0]
        found = compiled.ngettext(key, "", 1) if message.pluralizable else compiled.gettext(key)
        assert found == forms(message.string)[0], hint


@pytest.mark.parametrize("app", catalogues.APPS)
def test_german_texts_keep_their_placeholders(app):
    placeholder = re.compile(r"%%|%\(\w+\).|\{\w+\}")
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


def test_the_solver_raises_no_error_in_plain_english():
    """mypy holds this for our own exceptions, but a ValueError takes anything."""
    plain = [
        f"{path.name}:{node.lineno}"
        for path in (ROOT / "solver").rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Raise) and isinstance(node.exc, ast.Call)
        if any(isinstance(argument, ast.Constant | ast.JoinedStr) for argument in node.exc.args)
    ]
    assert plain == []


FRENCH = """
msgctxt "worked solution"
msgid "Given"
msgstr "Valeurs"

msgid "this exercise has no part %(names)s"
msgstr "cet exercice n'a pas de partie %(names)s"
"""
SHOW_FRENCH = """
import django
django.setup()
from django.conf import settings
from django.utils import translation
from exercises.loader import load
from grading.wording import in_words
from solver.errors import ExerciseError
print(dict(settings.LANGUAGES))
try:
    load("strip.yaml").only(["z"])
except ExerciseError as error:
    with translation.override("fr"):
        print(in_words(error.message))
"""


def test_french_needs_a_catalogue_and_no_code(tmp_path):
    for folder in (*catalogues.APPS, "scripts"):
        shutil.copytree(ROOT / folder, tmp_path / folder, ignore=shutil.ignore_patterns("__pycache__"))
    shutil.copy(ROOT / "tests/samples/strip.yaml", tmp_path)
    catalogue = tmp_path / "exercises/locale/fr/LC_MESSAGES/django.po"
    catalogue.parent.mkdir(parents=True)
    catalogue.write_text(FRENCH, encoding="utf-8")
    env = process_env(tmp_path / "data", PYTHONPATH=str(tmp_path), DJANGO_SETTINGS_MODULE="nachweis.settings")

    def python(*arguments):
        command = [sys.executable, "-X", "utf8", *arguments]
        done = subprocess.run(command, cwd=tmp_path, env=env, capture_output=True, encoding="utf-8")
        assert done.stderr == ""
        return done.stdout.splitlines()

    assert "no translation of" in python("scripts/catalogues.py", "--language", "fr", "exercises")[0]
    french, english = (python("-m", "nachweis", "solve", "strip.yaml", "--language", code) for code in ("fr", "en"))
    assert [pair for pair in zip(french, english, strict=True) if pair[0] != pair[1]] == [("Valeurs", "Given")]
    assert python("-c", SHOW_FRENCH) == [
        "{'en': 'English', 'de': 'Deutsch', 'fr': 'français'}",
        "Cet exercice n'a pas de partie z.",
    ]
