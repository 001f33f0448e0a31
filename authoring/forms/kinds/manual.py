from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from authoring.editing.places import Place
from authoring.forms.building import Builder, row
from authoring.forms.kinds.base import StepEditor
from authoring.forms.model import Field, Group


class ManualEditor(StepEditor):
    title = gettext_lazy("Text or sketch")
    starter = {"rubric": [{"points": "1"}]}

    def groups(self, build: Builder, place: Place) -> list[Group]:
        rubric = (place / "rubric").keep()
        inputs = [("both", _("A text, a file or both")), ("text", _("A text")), ("upload", _("A file"))]
        items = build.listing(
            rubric,
            lambda spot: [row(*build.text(spot / "text", _("Criterion")), _criterion_points(build, place, spot))],
        )
        add = build.adding(rubric, _("Add a criterion"), {"points": "1"})
        return [
            row(build.select(place / "input", _("Students hand in"), inputs)),
            Group("section", _("Rubric"), items, [add], help=_("A person marks this step by these criteria.")),
        ]

    def quick_fields(self, build: Builder, place: Place) -> list[Field]:
        return [_criterion_points(build, place, spot) for spot in (place / "rubric").spots(build.data)[:9]]


def _criterion_points(build: Builder, place: Place, spot: Place) -> Field:
    """The step is worth the sum, so a total that the file states beside it has to go."""
    made = build.number(spot / "points", _("Points"))
    write = made.write
    made.write = lambda data, text: (place / "points").put(write(data, text), None)
    return made


KIND = ManualEditor()
