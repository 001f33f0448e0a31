from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from authoring.editing.places import Place
from authoring.forms.building import Builder, row
from authoring.forms.kinds.base import StepEditor, margin_field, needs_field, points_field
from authoring.forms.model import Group


class VerdictEditor(StepEditor):
    title = gettext_lazy("Verdict")
    starter = {"verdict": "", "margin": "2 %", "points": "1"}

    def groups(self, build: Builder, place: Place) -> list[Group]:
        wordings = [("passes", _("passes / fails")), ("yes", _("yes / no"))]
        return [
            row(build.formula((place / "verdict").keep(), _("Condition"), placeholder="M_Ed <= M_Rd")),
            row(
                points_field(build, place),
                build.select(place / "wording", _("Answers"), wordings),
                margin_field(build, place),
            ),
            row(needs_field(build, place)),
        ]


KIND = VerdictEditor()
