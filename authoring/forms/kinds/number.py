from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from authoring.editing.places import Place
from authoring.forms import pools
from authoring.forms.building import Builder, fold, row
from authoring.forms.kinds.base import StepEditor, points_field
from authoring.forms.model import Field, Group
from authoring.forms.notations import SHARE


class NumberEditor(StepEditor):
    title = gettext_lazy("Number")
    starter = {"formula": "", "points": "1"}

    def groups(self, build: Builder, place: Place) -> list[Group]:
        key, mistakes, credit = str(place.name), place / "mistakes", place / "part_credit"
        routes = (place / "routes").spelled(lambda value: value if isinstance(value, list) else [value])
        sides = [("", _("Is not allowed")), ("larger", _("To a larger size")), ("smaller", _("To a smaller size"))]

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
            row(build.unit(place), points_field(build, place), *pools.tolerance_fields(build, place)),
            fold(
                _("Named mistakes and part credit"),
                *build.listing(mistakes, mistake),
                Group("row", buttons=[build.adding(mistakes, _("Add a mistake"), {"formula": ""})]),
                row(
                    build.field(credit / "sign", _("Credit with the wrong sign"), SHARE, placeholder="0 %"),
                    build.field(
                        credit / "power_of_ten", _("Credit with a wrong power of ten"), SHARE, placeholder="0 %"
                    ),
                ),
                build.flag(place / "sign", _("Either sign is right"), on="any"),
            ),
            fold(
                _("Other routes and rounding"),
                *build.listing(routes, lambda spot: [build.formula(spot.keep(), _("Another route"), owner=key)]),
                Group("row", buttons=[build.adding(routes, _("Add a route"), "")]),
                row(build.select(place / "safe_side", _("Rounding by up to 3 percent"), sides)),
                help=_("A route is another formula for the same value. A slip is followed through along each route."),
            ),
        ]

    def quick_fields(self, build: Builder, place: Place) -> list[Field]:
        return [*super().quick_fields(build, place), *pools.tolerance_fields(build, place)]


KIND = NumberEditor()
