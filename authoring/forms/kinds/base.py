"""What the editor asks of a kind of step, and the fields that several kinds have."""

from abc import ABC, abstractmethod
from typing import TYPE_CHECKING, ClassVar

from django.utils.translation import gettext as _

from authoring.editing.places import Data, Place
from authoring.forms.building import Builder
from authoring.forms.model import Field, Group
from authoring.forms.notations import SHARE, VALUES

if TYPE_CHECKING:
    from django_stubs_ext import StrOrPromise


class StepEditor(ABC):
    title: ClassVar["StrOrPromise"]
    starter: ClassVar[Data]  # the entry of a new step

    @abstractmethod
    def groups(self, build: Builder, place: Place) -> list[Group]:
        """What stands between the step's label and the sections that every kind has."""

    def quick_fields(self, build: Builder, place: Place) -> list[Field]:
        """The step's line on the page of ranges, points and tolerances."""
        # Kept, so that emptying the field does not take its line off the page.
        points = build.number((place / "points").keep(), _("Points"))
        write = points.write
        points.write = lambda data, text: write(data, text.strip() or "0")
        return [points]


def points_field(build: Builder, place: Place) -> Field:
    return build.number(place / "points", _("Points"), placeholder=_("not asked"))


def needs_field(build: Builder, place: Place) -> Field:
    words = _("Keys of the steps that must be answered too. If empty, those that this step rests on.")
    return build.field(place / "needs", _("Counts only with"), VALUES, help=words, wide=True, widget="formulas")


def margin_field(build: Builder, place: Place) -> Field:
    return build.field(place / "margin", _("Margin"), SHARE, help=_("Variants this near the limit are not used."))
