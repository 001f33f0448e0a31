"""Editing the data must leave every other line, and every comment, as it was written."""

import random
import re

import pytest

from authoring.editing import places
from authoring.editing.merging import merge
from authoring.editing.places import ROOT
from authoring.editing.renaming import NameTaken, follow_key
from exercises.document import Document
from exercises.editing import emitting
from exercises.editing.rewriting import rewrite, same

TEXT = """\
# head
format: 1
title:   "Slab"   # after the title
givens:
  # about l
  l: {unit: m,  example: 5}  # after l
  q:
    unit: kN  # inside q
    draw: [1, 2,   3]

parts:
- key: one
  steps:
      # about a
      a: {formula: l}
      b:
        # inside b
        formula: >
          l *
          2
# between the parts
- key: two
  steps:
    c:
      note: |  # on the bar
        # no comment
        text

      mistakes:
        - formula: l  # first
        # second
        - {formula: q}
# tail
"""
STEPS = ROOT / "parts" / 0 / "steps"
MISTAKES = ROOT / "parts" / 1 / "steps" / "c" / "mistakes"
AWKWARD = ["", "a: b", "a #b", "- x", "{L}", "[m]", "a, b", "'", '"', "\\alpha", " x", "x ", "a\nb", "a\n\n", "\n a"]
AWKWARD += [
    "*a",
    "&a",
    "!x",
    "%",
    "@",
    "?",
    "|",
    ">",
    "---",
    "a\tb",
    "\x85",
    "\u2028",
    "\x07",
    "😀",
    "1 %",
    "a\n  \nb\n",
]


def edited(change, text=TEXT):
    document = Document(text)
    data = change(document.data)
    result = rewrite(document, data)
    assert same(Document(result).data, data)
    return result


def comments(text):
    return sorted(re.findall(r"# [a-z ]+", text))


@pytest.mark.parametrize(
    ("place", "value", "old", "new"),
    [
        (ROOT / "title", "Beam: one", '"Slab"', "'Beam: one'"),
        (ROOT / "givens" / "l" / "example", "6", "example: 5", "example: 6"),
        (ROOT / "givens" / "q" / "draw" / 1, "7", "[1, 2,", "[1, 7,"),
        (ROOT / "givens" / "q" / "example", "2", "3]\n", "3]\n    example: 2\n"),
        (ROOT / "parts" / 1 / "key", "last", "key: two", "key: last"),
        (STEPS / "a", None, "      # about a\n      a: {formula: l}\n", ""),
        (MISTAKES / 0, None, "        - formula: l  # first\n", ""),
    ],
)
def test_only_the_changed_value_changes(place, value, old, new):
    assert edited(lambda data: place.put(data, value)) == TEXT.replace(old, new)


def test_comments_travel_with_their_entries():
    assert "2\n      # about a\n      a: {formula: l}\n" in edited(lambda data: (STEPS / "a").moved(data, 1))
    assert "# about l\n  L: {unit: m,  example: 5}  # after l\n" in edited(
        lambda data: (ROOT / "givens" / "l").renamed(data, "L")
    )
    other = ROOT / "parts" / 1 / "steps"
    moved = edited(lambda data: other.insert((STEPS / "a").put(data, None), "a", {"formula": "l"}))
    assert "    # about a\n    a: {formula: l}\n# tail" in moved


def all_places(place, value):
    yield place, value
    if not isinstance(value, str):
        for name, each in value.items() if isinstance(value, dict) else enumerate(value):
            yield from all_places((place / name).keep(), each)


def random_edit(chance, data):
    """Changes, adds or moves something, and removes nothing."""
    place, value = chance.choice(list(all_places(ROOT, data))[1:])
    fresh = chance.choice([word := chance.choice(AWKWARD), word, [word, "x"], {"en": word, "de": "x"}])
    if chance.random() < 0.2 and place.can_move(data, 1):
        return place.moved(data, 1)
    if isinstance(value, dict):
        return place.insert(data, places.free_key("new", value), fresh, after=chance.choice([None, *value]))
    return place.append(data, fresh) if isinstance(value, list) else place.put(data, fresh)


@pytest.mark.parametrize("seed", range(4))
def test_random_edits_keep_the_data_and_every_comment(seed):
    chance = random.Random(seed)
    for _ in range(4):
        text = TEXT
        for _ in range(6):
            text = edited(lambda data: random_edit(chance, data), text)
            assert set(comments(text)) >= set(comments(TEXT)) - {"# no comment"}, text
            assert text.startswith("# head\n")
            assert text.endswith("# tail\n")


def test_any_text_is_read_back_as_it_was_written():
    data = {"block": dict(zip(AWKWARD, AWKWARD, strict=True)), "flow": [[word] for word in AWKWARD]}
    assert Document(emitting.block(data)).data == data


def test_json_is_laid_out_afresh_and_keeps_its_comments():
    result = edited(lambda data: (ROOT / "title").put(data, "B"), '# mine\n{"format": 1, "title": "A # no"}')
    assert result == "# mine\nformat: 1\ntitle: B\n"


def test_a_renamed_key_is_followed_only_where_it_is_a_key():
    def exercise(m):
        step = {"formula": f"2 * {m} + 3 [m] + m_2 + bar.m + max({m}, 1e3)", "unit": "m", "needs": [m]}
        step["label"] = f"m is {{{m}=:m}} and $x_{{m}}$"
        step["mistakes"] = [{"formula": m, "says": "m", "name": "m"}]
        elements = [{"label": [m, "0"], "text": f"m {{{m}}}"}, {"dimension": [[m, "0"]], "unit": "m", "symbol": "m"}]
        elements.append({"curve": ["m", "m"], "over": {"m": ["0", m]}})
        return {
            "parts": [{"key": "m", "steps": {"text": step}}],
            "alternatives": {"other": {"replace": {m: f"2 * {m}"}}},
            "figures": {"one": {"unit": "m", "elements": elements}},
        }

    assert follow_key(exercise("m"), "m", "span") == exercise("span")
    with pytest.raises(NameTaken):
        follow_key({"figures": {"one": {"let": {"e": "1"}, "elements": [{"dot": ["m", "e"]}]}}}, "m", "e")


def test_changes_to_different_lines_are_joined_and_those_to_one_line_clash():
    joined = merge("a\nb\nc\n", "A\nb\nc\n", "a\nB\nc\nd\n")
    assert (joined.text, joined.conflicts) == ("A\nB\nc\nd\n", ())
    for prefer_mine, text in ((True, "mine\nb\nC\n"), (False, "theirs\nb\nC\n")):
        clash = merge("a\nb\nc\n", "mine\nb\nc\n", "theirs\nb\nC\n", prefer_mine=prefer_mine)
        assert (clash.text, clash.conflicts) == (text, ("theirs\n",))
