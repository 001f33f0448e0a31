import json
import re
import time
from html.parser import HTMLParser

import pytest

from exercises.loader import load_text
from exercises.presentation import Presenter
from exercises.variants import make_variant
from solver.errors import ExerciseError

SOURCE = """format: 1
title: Beam
task: {task}
givens:
  L: {{unit: m, example: 6.5}}
  bars: {{table: bars, example: 3Ø20}}
parts:
  - key: a
    title: A
    steps:
      half: {{formula: L / 2, unit: m, points: 1}}
"""


def shown(task, **options):
    exercise = load_text(SOURCE.format(task=json.dumps(task)))
    return Presenter(make_variant(exercise), **options), exercise.task


def html(task, **options):
    show, text = shown(task, **options)
    return show.block(text)


@pytest.mark.parametrize(
    ("task", "text"),
    [
        ("{L}", "6.5 m"),
        ("{L=}", "L = 6.5 m"),
        ("{L:cm}, {L:#}, {L=:#mm}", "650 cm, 6.5, L = 6500"),
        ("{bars} has {bars.area=}", "3Ø20 has A_s = 942.5 mm²"),
        (r"\{L} costs \$3 and `{L}`", "{L} costs $3 and {L}"),
        (r"**Use** $M_{Ed} \le \frac{q L^2}{8}$", "Use M_Ed ≤ qL² / 8"),
        (r"$\frac{a + b}{c \cdot d}$ at 5 $%$", "(a + b) / (c · d) at 5 %"),
    ],
)
def test_plain_text(task, text):
    show, task = shown(task)
    assert show.plain(task).replace("\xa0", " ") == text


def test_the_decimal_mark_is_independent_of_the_language():
    show, task = shown({"en": "Span {L}, $0.9 d$", "de": "Spannweite {L}, $0{,}9 d$"}, language="de", decimal="point")
    assert show.plain(task) == "Spannweite 6.5\xa0m, 0.9d"
    show, task = shown({"en": "Span {L}, $0.9 d$", "de": "Spannweite"}, language="en", decimal="comma")
    assert "6,5" in show.inline(task)
    assert "<mn>0,9</mn>" in show.inline(task)
    assert "<p>" not in show.inline(task)


def test_a_table_aligns_by_class():
    assert '<td class="align-right"><span class="value">6.5&nbsp;m</span></td>' in html("| a |\n|--:|\n| {L} |")


def test_aligned_equations_become_rows():
    assert html(r"$$\begin{aligned} a &= b \\ c &= d \end{aligned}$$").count("<mtr>") == 2


def test_long_maths_comes_in_pieces_that_can_wrap():
    assert html("$" + " + ".join(["a_{long}"] * 12) + "$").count("<math>") == 12


def test_a_tower_of_powers_takes_no_time():
    show, task = shown("$" + "a^{" * 19 + "b" + "}" * 19 + "$")
    start = time.process_time()
    assert show.plain(task) == "a^" * 19 + "b"
    assert time.process_time() - start < 1


class Markup(HTMLParser):
    def __init__(self, markup):
        super().__init__()
        self.tags, self.attributes = set(), {}
        self.feed(markup)

    def handle_starttag(self, tag, attrs):
        self.tags.add(tag)
        self.attributes.update(attrs)


@pytest.mark.parametrize(
    "task",
    [
        "<script>alert(1)</script> <img src=x onerror=alert(1)> <b style='color:red'>",
        r"$\text{<img src=x onerror=alert(1)>}$",
        r"$\text{&#x3C;script&#x3E;}$ $\mbox{</math><script>}$",
        "[a](javascript:alert(1)) [b](data:text/html,x) <javascript:alert(1)>",
        r'$\color{" onclick="x}{a} \hspace{9999em} \colorbox{url(x)}{a} \boxed{a}$',
        '```" onclick="x\ncode\n```',
    ],
)
def test_markup_in_a_text_stays_text(task):
    markup = Markup(html(task))
    assert not markup.tags & {"script", "img", "b", "a"}
    assert markup.attributes.keys() <= {"class", "mathvariant", "displaystyle", "scriptlevel", "stretchy"}


@pytest.mark.parametrize(
    ("task", "message"),
    [
        ("{l}", '{l} is neither a given nor a computed step; did you mean "L"?'),
        ("{bars.weight}", 'bars has no "weight"'),
        ("{L.x}", '".x" needs a row of a table'),
        ("{L:kN}", "{L} is a length, but kN is a force"),
        ("{L:feet}", '"feet" is not a known unit'),
        ("![](figure:plan)", 'there is no figure "plan"'),
        ("![](https://example.org/a.png)", "images are not loaded"),
        (r"$\frca{a}{b}$", r"\frca is not a known command"),
        (r"$\frac{a}$", "lacks a part"),
        ("$a_{b$", "braces do not match"),
        ("$x^$", "something is missing"),
        (r"$\def\a{\a\a}\a$", r"\def is not available"),
        (r"$\sideset{_a}{_b}{x}$", r"\sideset is not available"),
        (r"$\href{https://example.org}{a}$", r"\href is not available"),
        ("$" + "{" * 900 + "a" + "}" * 900 + "$", "cannot be read"),
        ("a" * 20_001, "at most 20,000 characters"),
    ],
    ids=lambda value: value[:25],
)
def test_a_faulty_text_is_reported_with_its_line(task, message):
    with pytest.raises(ExerciseError, match=rf"^line 3 \(task\): .*{re.escape(message)}"):
        shown(task)
