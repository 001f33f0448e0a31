from collections.abc import Callable
from typing import Any

from django.utils.translation import gettext as _

from authoring.editing import places
from authoring.editing.places import Data, Place
from authoring.forms import pools
from authoring.forms.building import Builder, fold, row
from authoring.forms.givens import appearance
from authoring.forms.model import Button, Field, Form, Group
from authoring.forms.notations import SHARE, VALUES

Groups = list[Group]


def kind_names() -> dict[str, str]:
    return {
        "number": _("Number"),
        "choice": _("Design choice"),
        "verdict": _("Verdict"),
        "select": _("Concept question"),
        "manual": _("Text or sketch"),
    }


def _points(build: Builder, place: Place) -> Field:
    return build.number(place / "points", _("Points"), placeholder=_("not asked"))


def _needs(build: Builder, place: Place) -> Field:
    words = _("Keys of the steps that must be answered too. If empty, those that this step rests on.")
    return build.field(place / "needs", _("Counts only with"), VALUES, help=words, wide=True, widget="formulas")


def _margin(build: Builder, place: Place) -> Field:
    return build.field(place / "margin", _("Margin"), SHARE, help=_("Variants this near the limit are not used."))


def _number(build: Builder, place: Place) -> Groups:
    key, mistakes, credit = str(place.name), place / "mistakes", place / "part_credit"

    def mistake(spot: Place) -> list[Field | Group]:
        return [
            build.formula((spot / "formula").keep(), _("The wrong formula"), owner=key),
            row(
                *build.text(spot / "says", _("What the student is told")),
            ),
            row(
                build.field(spot / "name", _("Key"), help=_("Mistakes with the same key cost only once.")),
                build.field(spot / "credit", _("Credit"), SHARE, placeholder="0 %"),
            ),
        ]

    return [
        row(build.formula((place / "formula").keep(), _("Formula"), owner=key, placeholder="q * L^2 / 8")),
        row(build.unit(place), _points(build, place), *pools.tolerance_fields(build, place)),
        fold(
            _("Named mistakes and part credit"),
            *build.listing(mistakes, mistake),
            Group("row", buttons=[build.adding(mistakes, _("Add a mistake"), {"formula": ""})]),
            row(
                build.field(credit / "sign", _("Credit with the wrong sign"), SHARE, placeholder="0 %"),
                build.field(credit / "power_of_ten", _("Credit with a wrong power of ten"), SHARE, placeholder="0 %"),
            ),
            build.flag(place / "sign", _("Either sign is right"), on="any"),
        ),
    ]


def _choice(build: Builder, place: Place) -> Groups:
    pool = pools.pool_at(place / "choose")
    table = pools.table_named(pool.mapping(build.data).get("table"))
    mode = pools.mode_of(pool.mapping(build.data), table)
    accept = (place / "accept").keep().spelled(lambda value: value if isinstance(value, list) else [value])

    def set_table(data: Data, name: str) -> Data:
        data = (place / "example").put((place / "unit").put(data, None), None)
        return pool.put(data, {"table": name} if name else pools.EMPTY["range"])

    def set_mode(data: Data, chosen: str) -> Data:
        return pool.put(data, ({"table": table.name} if table else {}) | pools.EMPTY[chosen])

    def check(spot: Place) -> list[Field | Group]:
        spot = spot.spelled(
            lambda value: {"check": value} if isinstance(value, str) else value,
            lambda value: value["check"] if list(value) == ["check"] else value,
        )
        return [
            build.formula((spot / "check").keep(), _("Check")),
            row(*build.text(spot / "says", _("What the student is told if it fails"))),
        ]

    modes = [("rows", _("The table's rows")) if table else ("range", _("A range")), ("list", _("A list"))]
    options = pools.pool_fields(build, pool, table)
    return [
        row(
            build.switch("table", _("Students choose"), table.name if table else "", pools.table_choices(), set_table),
            *([] if table else [build.unit(place)]),
            build.switch("mode", _("The model picks from"), mode, modes, set_mode),
            _points(build, place),
        ),
        fold(_("Narrow the rows"), row(*options), help=pools.filter_help()) if mode == "rows" else row(*options),
        Group(
            "section",
            _("What is admissible"),
            build.listing(accept, check),
            [build.adding(accept, _("Add a check"), "")],
            help=_("Any answer that passes every check is right, and later steps are marked for it."),
        ),
        fold(
            _("Waste and the model's pick"),
            row(
                build.number(
                    place / "waste",
                    _("Wasteful above"),
                    placeholder="1.5",
                    suggestions=["any"],
                    help=_("Times the lightest admissible option; “any” for no limit."),
                ),
                build.number(place / "example", _("Pick in the example"), suggestions=pools.rows_of(table)),
            ),
            build.formula(place / "weight", _("Measure of weight")),
            build.formula(place / "prefer", _("The model prefers")),
            _needs(build, place),
        ),
    ]


def _verdict(build: Builder, place: Place) -> Groups:
    wordings = [("passes", _("passes / fails")), ("yes", _("yes / no"))]
    return [
        row(build.formula((place / "verdict").keep(), _("Condition"), placeholder="M_Ed <= M_Rd")),
        row(_points(build, place), build.select(place / "wording", _("Answers"), wordings), _margin(build, place)),
        row(_needs(build, place)),
    ]


def _select(build: Builder, place: Place) -> Groups:
    options = (place / "options").keep()
    spots = places.entries(options, build.data)
    figures = [("", _("None")), *((name, name) for name in places.FIGURES.mapping(build.data))]
    items = [
        Group(
            "item",
            code=key,
            children=[
                row(
                    *build.text(spot / "text", _("Option")),
                    *([build.select(spot / "figure", _("Figure"), figures)] if len(figures) > 1 else []),
                ),
                row(*build.text(spot / "says", _("What the student is told"))),
            ],
            buttons=build.arranging(spot),
        )
        for key, spot in spots.items()
    ]
    fresh = next((letter for letter in "abcdefghijkl" if letter not in spots), places.free_key("option", spots))
    add = Button("options.add", _("Add an option"), lambda data: options.insert(data, fresh, {}))
    by_formula = "formula" in place.mapping(build.data)

    def set_right(data: Data, key: str) -> Data:
        data = (place / "formula").keep().put(data, "" if key == "=" else None)
        return (place / "correct").put(data, None if key == "=" else key)

    rights = [("", "–"), *((key, key) for key in spots), ("=", _("Depends on the numbers"))]
    chosen = "=" if by_formula else str(place.mapping(build.data).get("correct", ""))
    right = build.switch("correct", _("The right option"), chosen, rights, set_right)
    formula = build.formula((place / "formula").keep(), _("Formula"), placeholder='if(N > N_c, "a", "b")')
    return [
        Group("section", _("Options"), items, [add]),
        row(right, _points(build, place)),
        *([row(formula, _margin(build, place))] if by_formula else []),
        row(build.flag(place / "shuffle", _("Shuffle the options for each student"), on="", off="false")),
    ]


def rubric_points(build: Builder, place: Place, spot: Place) -> Field:
    """The step is worth the sum, so a total that the file states beside it has to go."""
    made = build.number(spot / "points", _("Points"))
    write = made.write
    made.write = lambda data, text: (place / "points").put(write(data, text), None)
    return made


def _manual(build: Builder, place: Place) -> Groups:
    rubric = (place / "rubric").keep()
    inputs = [("both", _("A text, a file or both")), ("text", _("A text")), ("upload", _("A file"))]
    items = build.listing(
        rubric, lambda spot: [row(*build.text(spot / "text", _("Criterion")), rubric_points(build, place, spot))]
    )
    add = build.adding(rubric, _("Add a criterion"), {"points": "1"})
    return [
        row(build.select(place / "input", _("Students hand in"), inputs)),
        Group("section", _("Rubric"), items, [add], help=_("A person marks this step by these criteria.")),
    ]


_KINDS: dict[str, Callable[[Builder, Place], Groups]] = {
    "number": _number,
    "choice": _choice,
    "verdict": _verdict,
    "select": _select,
    "manual": _manual,
}


def _part_field(build: Builder, place: Place) -> list[Field]:
    parts = {str(part.mapping(build.data).get("key")): part for part in places.parts(build.data)}

    def move(data: Data, key: str) -> Data:
        entry: Any = place.get(data)
        return places.steps_of(parts[key]).insert(place.put(data, None), str(place.name), entry)

    own = next((key for key, part in parts.items() if part.path == place.path[:2]), "")
    made = build.switch("part", _("Part"), own, [(key, key) for key in parts], move)
    made.leads_to = lambda _key: f"step:{place.name}"
    return [made] if len(parts) > 1 else []


def step(data: Data, key: str) -> Form | None:
    everything = places.steps(data)
    if not (place := everything.get(key)):
        return None
    build, kind = Builder(data, place), places.kind_of(place.mapping(data))
    shown = build.flag(place / "show", _("Hand this value to students as data (for a step without points)"))
    looks = [*(appearance(build, place) if kind in ("number", "choice") else []), *_part_field(build, place)]
    part = (places.PARTS / place.path[1]).mapping(data).get("key", "")
    return Form(
        kind_names()[kind],
        [
            row(
                build.quantity_key(place, {*everything, *places.GIVENS.mapping(data)}, "step"),
                *build.text(place / "label", _("Label") if kind in ("number", "choice") else _("Question")),
            ),
            *_KINDS[kind](build, place),
            fold(
                _("On the sheet"),
                row(*build.text(place / "hint", _("Hint beside the field"))),
                row(*looks),
                *([] if kind == "manual" else [shown]),
            ),
            fold(
                _("In the worked solution"),
                row(*build.text(place / "clause", _("Clause"))),
                *build.text(place / "note", _("Note"), "prose"),
            ),
        ],
        build.arranging(place, then=f"part:{part}"),
        place.path,
    )
