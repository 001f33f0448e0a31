from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from authoring.editing import places
from authoring.editing.places import Data, Place
from authoring.forms.building import Builder, row
from authoring.forms.kinds.base import StepEditor, margin_field, points_field
from authoring.forms.kinds.options import options_section, shuffle_field
from authoring.forms.model import Group


class SelectEditor(StepEditor):
    title = gettext_lazy("Concept question")
    starter = {"options": {"a": {}, "b": {}}, "correct": "a", "points": "1"}

    def groups(self, build: Builder, place: Place) -> list[Group]:
        fields = place.mapping(build.data)
        by_formula = "formula" in fields

        def set_right(data: Data, key: str) -> Data:
            data = (place / "formula").keep().put(data, "" if key == "=" else None)
            return (place / "correct").put(data, None if key == "=" else key)

        keys = places.entries(place / "options", build.data)
        rights = [("", "–"), *((key, key) for key in keys), ("=", _("Depends on the numbers"))]
        chosen = "=" if by_formula else str(fields.get("correct", ""))
        right = build.switch("correct", _("The right option"), chosen, rights, set_right)
        formula = build.formula((place / "formula").keep(), _("Formula"), placeholder='if(N > N_c, "a", "b")')
        return [
            options_section(build, place),
            row(right, points_field(build, place)),
            *([row(formula, margin_field(build, place))] if by_formula else []),
            row(shuffle_field(build, place)),
        ]


KIND = SelectEditor()
