"""What typed bars mean in their field. Whatever contradicts the field or leaves the bars open is questioned."""

import re
from collections.abc import Sequence
from dataclasses import replace

from exercises import bar_words
from exercises.bar_fields import MAX_LEGS, BarField, bar_field, counted_size, counts_something, sized_for
from exercises.kinds import Step
from exercises.variants import Variant
from grading.marking.parsing.bar_notation import Entry, parse_bars
from grading.marking.parsing.bar_remarks import unclear_word
from grading.marking.parsing.errors import Unreadable, excerpt
from grading.marking.parsing.text import clean
from solver.numbers import same
from solver.tables.bars import BAR, BARS, COUNTS, DIAMETERS, SPACINGS
from solver.tables.layouts import MM, Group, gaps, layout
from solver.values import Row, Table, Value

# In millimetres. An author may rely on the table's range, so these hold only where a check limits the spacing.
LEAST_SPACING, GREATEST_SPACING = 25, 1000

# Without one, 2x14 in a field for a count is a product.
_SIZE_MARK = re.compile(r"[^\W\d_x]", re.I)


def read_chosen_bars(text: str, variant: Variant, step: Step) -> Row:
    table = step.type
    assert isinstance(table, Table)
    if text in table.rows:
        return table.rows[text]
    text = clean(text)
    # Most entries are a listed row, which means the same in every field.
    if (entry := parse_bars(text, table.name)) and entry.is_plain and entry.bars[0].group.name in table.rows:
        return table.rows[entry.bars[0].group.name]
    field = bar_field(variant.exercise, step.key)
    if isinstance(field.copies, str):
        legs = _shown(variant, field.copies)
        field = replace(field, copies=round(legs) if isinstance(legs, float) else None)
    return sized_for(variant.exercise, step.key, read_bars(text, table, field))


def read_bars(text: str, table: Table, field: BarField) -> Row:
    """The row for a cleaned text."""
    entry = parse_bars(text, table.name)
    if entry is None:
        raise Unreadable("not_a_bar" if table is BAR else f"not_{table.name}")
    groups = [each.group for each in entry.bars]
    for group in groups:
        _check_group(group)
    _check_words(entry, field)
    if len(groups) > 1 and field.extra_only:
        raise Unreadable("extra_bars_only")
    if table is BAR:
        if field.copies and entry.remarks.legs - {field.copies}:
            raise Unreadable("unclear_faces")
        _check_areas(entry, max(entry.remarks.legs, default=1))
        return BAR.rows[f"Ø{groups[0].dia:g}"]
    copies = _copies_meant(entry, field, groups)
    if field.in_all:
        groups = [group._replace(number=group.number * copies) for group in groups]
    _check_layout(groups, field)
    _check_areas(entry, max(copies, field.copies if isinstance(field.copies, int) else 1))
    return layout(groups)


def read_bar_count(text: str, variant: Variant, step: Step) -> float | None:
    """The 5 of 5Ø16, in a field that counts Ø16 bars. None if the field counts nothing or the text is no bars."""
    if not counts_something(step) or not _SIZE_MARK.search(text := clean(text)):
        return None
    if (entry := parse_bars(text, BARS.name)) is None:
        return None
    size = counted_size(variant.exercise, step.key)
    shown = _shown(variant, size) if isinstance(size, str) else size
    dia = shown["dia"] if isinstance(shown, Row) else shown
    if not isinstance(dia, float):
        raise Unreadable("count_only")
    if not all(same(each.group.dia * MM, dia) for each in entry.bars):
        raise Unreadable("other_size", size=f"{dia / MM:g}")
    field, remarks = bar_field(variant.exercise, step.key), entry.remarks
    _check_words(entry, field)
    if field.counts_legs and bar_words.LOOPS.search(entry.words):  # eight hairpins are sixteen legs
        raise Unreadable("count_only")
    if remarks.legs or remarks.per_face or remarks.both_faces or any(each.copies != 1 for each in entry.bars):
        raise Unreadable("count_only")
    _check_areas(entry, 1)
    return float(sum(each.group.number for each in entry.bars))


def _shown(variant: Variant, key: str) -> Value | None:
    """A message about any other value would give it away."""
    return variant.values.get(key) if variant.exercise.quantities[key].show else None


def _check_group(group: Group) -> None:
    if group.dia not in DIAMETERS:
        raise Unreadable("no_such_bar", size=f"{group.dia:g}", options=", ".join(map(str, DIAMETERS)))
    if group.number not in COUNTS:
        raise _no_such_count(group.number)
    if group.spacing is not None and not LEAST_SPACING <= group.spacing <= GREATEST_SPACING:
        raise _no_such_spacing(group.spacing, SPACINGS[0], SPACINGS[-1])


def _check_layout(groups: Sequence[Group], field: BarField) -> None:
    if groups[0].spacing is None:
        if (count := sum(group.number for group in groups)) not in COUNTS:
            raise _no_such_count(count)
        return
    least = LEAST_SPACING if field.limits_spacing[0] else SPACINGS[0]
    most = GREATEST_SPACING if field.limits_spacing[1] else SPACINGS[-1]
    for gap in gaps(groups):
        if not least <= round(gap, 1) <= most:
            raise _no_such_spacing(gap, least, most)


def _no_such_count(count: int) -> Unreadable:
    return Unreadable("no_such_count", size=str(count), options=f"{COUNTS[0]}, {COUNTS[1]}, … {COUNTS[-1]}")


def _no_such_spacing(spacing: float, least: int, most: int) -> Unreadable:
    return Unreadable("no_such_spacing", size=f"{spacing:.0f}", least=str(least), most=str(most))


def _check_words(entry: Entry, field: BarField) -> None:
    remarks, words, mixed = entry.remarks, entry.words, len(entry.bars) > 1
    names_layer = remarks.names_layer or (words and bar_words.LAYER.search(words))
    if (remarks.layers > 1 or (mixed and names_layer)) and not field.has_layers:
        raise Unreadable("unclear_layers")
    if not words:
        return
    if word := unclear_word(words, mixed=mixed):
        raise Unreadable("unclear_remark", text=excerpt(word))
    if not mixed and not field.extra_only and (extra := bar_words.EXTRA.search(words)):
        raise Unreadable("extra_bars_alone", text=excerpt(extra[0]))
    says_how_many = remarks.legs or remarks.both_faces or entry.bars[0].copies > 1
    if field.copies and bar_words.TOTAL.search(words) and not (remarks.areas or says_how_many):
        raise Unreadable("per_face")
    sides = bar_words.sides_in(words.replace("_", " "))
    for side, word in sides.items():
        other = bar_words.opposite(side)
        if other in sides and mixed:
            raise Unreadable("different_places", text=excerpt(word), other=excerpt(sides[other]))
        if other in field.sides and other not in sides:
            raise Unreadable("other_bars", text=excerpt(word))


def _copies_meant(entry: Entry, field: BarField, groups: Sequence[Group]) -> int:
    """How many faces or legs the entry speaks of, once that is found to suit the field."""
    remarks, spaced = entry.remarks, groups[0].spacing is not None
    prefixes = {each.copies for each in entry.bars}
    prefix = max(prefixes)
    if len(prefixes) > 1 or not 1 <= prefix <= MAX_LEGS:
        raise Unreadable("unclear_faces")
    if remarks.legs and bar_words.opposite(bar_words.STIRRUPS) in field.sides:
        raise Unreadable("unclear_faces")
    if spaced and field.copies and len(set(groups)) < len(groups):  # once for each face, or twice in each?
        raise Unreadable("per_face")
    stated = {*remarks.legs, *[1] * remarks.one_face, *[2] * remarks.both_faces, *[prefix] * (prefix > 1)}
    # Two stirrups of two legs each, or one? And are "6Ø20 on both faces" six or twelve?
    if (prefix > 1 and (remarks.legs or remarks.per_face)) or (remarks.both_faces and not spaced and prefix == 1):
        raise Unreadable("unclear_faces")
    if len(stated) > 1:
        raise Unreadable("unclear_faces")
    if not stated and not remarks.per_face:
        return 1
    copies = stated.pop() if stated else field.copies if isinstance(field.copies, int) else 2
    if field.copies:
        if copies != field.copies:
            raise Unreadable("other_copies", expected=str(field.copies), count=str(copies), single=layout(groups).name)
        return copies
    # The bars that are on each face are also on the one that the field names.
    on_named_face = field.sides & bar_words.FACES and prefix == 1 and not remarks.legs
    if copies == 1 or field.in_all or on_named_face:
        return copies
    raise Unreadable("unclear_copies", single=layout(groups).name, all=layout([*groups] * copies).name)


def _check_areas(entry: Entry, copies: int) -> None:
    """A stated area may be that of one face or of all. Beside several, it may be that of one size."""
    groups, stated = [each.group for each in entry.bars], entry.remarks.areas
    for area in stated:
        meant = [sum(group.area for group in groups)]
        if len(stated) > 1:
            meant += [group.area for group in groups]
        if groups[0].spacing is None and area.per_metre:
            meant = []
        elif groups[0].spacing and len(groups) == 1 and not area.per_metre:
            meant.append(Group(1, groups[0].dia).area)
        if not any(area.fits(each * times) for each in meant for times in {1, copies}):
            raise Unreadable("other_area", text=excerpt(area.text))
