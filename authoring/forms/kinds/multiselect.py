from dataclasses import replace

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from authoring.editing.places import Data, Place
from authoring.forms.building import Builder, row
from authoring.forms.kinds.base import StepEditor, points_field
from authoring.forms.kinds.options import options_section, shuffle_field
from authoring.forms.model import Field, Group


class MultiselectEditor(StepEditor):
    title = gettext_lazy("Several right options")
    starter = {"options": {"a": {}, "b": {}, "c": {}, "d": {}}, "correct": [], "points": "1"}

    def groups(self, build: Builder, place: Place) -> list[Group]:
        section = options_section(build, place)
        options = [_with_flag(build, place, option) for option in section.children if isinstance(option, Group)]
        rule = _("Each right tick earns its share of the points. A wrong tick cancels at least one right one.")
        return [
            replace(section, children=options, help=rule),
            row(points_field(build, place)),
            row(shuffle_field(build, place)),
        ]


def _with_flag(build: Builder, place: Place, option: Group) -> Group:
    # The list stays when it is empty, since it is what makes the step one of this kind.
    key, correct = option.code, (place / "correct").keep()

    def set_right(data: Data, ticked: str) -> Data:
        others = [each for each in correct.items(data) if each != key]
        return correct.put(data, [*others, key] if ticked else others)

    flag = Field(
        name=build.name(place / "options" / key, "right"),
        label=_("This option is right"),
        path=(),
        value="on" if key in correct.items(build.data) else "",
        widget="flag",
        write=set_right,
    )
    *moves, remove = option.buttons
    remove_both = replace(remove, act=lambda data: set_right(remove.act(data), ""))
    return replace(option, children=[*option.children, row(flag)], buttons=[*moves, remove_both])


KIND = MultiselectEditor()
