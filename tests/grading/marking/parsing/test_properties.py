"""Numbers are written out by the tests' own rules and have to come back, or be refused."""

import math
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grading.marking.parsing import Unreadable, read_number, read_row, read_verdict
from solver.tables.bars import TABLES
from solver.units import parse_unit

seeded = settings(max_examples=250, derandomize=True, database=None, deadline=None)
pick = st.sampled_from
courses = pick(["point", "comma"])
KN = parse_unit("kN")
RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
POWERS = [
    lambda n: f"e{n}",
    lambda n: f"E{n:+03d}",
    lambda n: f" × 10^{n}",
    lambda n: "·10" + str(n).translate(RAISED),
]


@seeded
@given(
    whole=st.integers(0, 999) | st.integers(0, 10**10),
    decimals=st.text("0123456789", max_size=5),
    style=pick([(".", ""), (",", ""), (".", "'"), (",", "’"), (",", "\u202f"), (".", " "), (".", ","), (",", ".")]),
    sign=pick(["", "+", "-", "−", "–"]),
    power=st.none() | st.tuples(pick(POWERS), st.integers(-12, 12)),
    unit=pick([("", 1000), (" kN", 1000), ("N", 1), ("\u00a0MN", 10**6)]),
    label=pick(["", "= ", "V_d = ", "≈", "ca. "]),
    course=courses,
)
def test_number_comes_back_or_is_asked_about(whole, decimals, style, sign, power, unit, label, course):
    mark, separator = style
    own, other = (".", ",") if course == "point" else (",", ".")
    digits = f"{whole:,}".replace(",", separator) + (mark + decimals if decimals else "")
    text = label + sign + digits + (power[0](power[1]) if power else "") + unit[0]
    head, tail = digits[:-4], digits[-3:]
    two_readings = head.isdigit() and 0 < int(head) < 1000 and tail.isdigit()
    if two_readings and digits[-4] == other:
        with pytest.raises(Unreadable, match="Do you mean"):
            read_number(text, KN, decimal=course)
        return
    exact = Decimal(f"{head}.{tail}" if two_readings and digits[-4] == own else f"{whole}.{decimals}")
    exact = exact.scaleb(power[1] if power else 0) * unit[1] * (1 if sign in "+" else -1)
    assert read_number(text, KN, decimal=course).value == pytest.approx(float(exact), rel=1e-14, abs=0)


@seeded
@given(st.floats(1e-30, 1e30), pick(["kN", "kNm/m", "mm^2/m", "N/mm^2", "%", "‰", "°", "1", "1/m", "kN/m^3", "cm^4"]))
def test_a_label_before_a_plain_answer_changes_nothing(number, field):
    unit = parse_unit(field)
    for text in (f"{number!r} {unit.label}", f"{number:.2f}", f"-{number:.4f} {unit.label}"):
        assert read_number(text.strip(), unit) == read_number(f"x = {text}", unit)


@seeded
@given(
    st.integers(1, 9999), st.integers(1, 9999), pick([" or ", "\t", "\n", "; ", ", ", " - ", "+", "·", " kN ", "  "])
)
def test_two_numbers_never_become_one(first, second, between):
    with pytest.raises(Unreadable):
        read_number(f"{first}{between}{second}", KN)


pieces = pick([*"0123456789.,' -−+/:*^()[]{}=≈eExØ@%°²⁻½$\\\t", "10", "000", "kN", "m", "mm", "ca.", "ok", "nicht"])


@seeded
@given(st.lists(pieces, max_size=12).map("".join) | st.text(st.characters(), max_size=20), courses)
def test_any_text_is_read_or_refused_with_a_message(text, course):
    readers = [lambda: read_number(text, KN, decimal=course), lambda: read_verdict(text)]
    for reader in readers + [lambda table=table: read_row(text, table) for table in TABLES]:
        try:
            value = reader().value
        except Unreadable as error:
            assert error.message("en").isprintable() and error.message("de").isprintable()
        else:
            assert not isinstance(value, float) or math.isfinite(value)
