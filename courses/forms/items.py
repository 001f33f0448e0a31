"""Choosing an assignment's exercises: one small form for each that it has, and each that it could have."""

import logging
from decimal import Decimal
from typing import Any

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from courses.assignments import ItemChoice, has_work
from courses.models import Assignment, AssignmentItem
from courses.offers import Offer, offers_for
from courses.templatetags.ui import local, points
from exercises import library, loader
from exercises.exercise import Exercise
from solver.errors import ExerciseError

logger = logging.getLogger(__name__)


class ItemForm(forms.Form):
    use = forms.BooleanField(required=False)
    parts = forms.MultipleChoiceField(label=_("Parts"), required=False, widget=forms.CheckboxSelectMultiple)
    weight = forms.DecimalField(
        label=_("Weight"),
        help_text=_("Each point counts this many times."),
        required=False,
        min_value=Decimal(0),
        max_value=Decimal(100),
        decimal_places=3,
    )
    position = forms.IntegerField(label=_("Position"), required=False, min_value=1, max_value=99)
    newest = forms.BooleanField(label=_("Use the library's newer version"), required=False)

    def __init__(
        self, data: QueryDict | None, name: str, item: AssignmentItem | None = None, offer: Offer | None = None
    ) -> None:
        self.name, self.item, self.offer = name, item, offer
        self.exercise: Exercise = item.version.load() if item else loader.load_text(self._newest_source())
        self.started = item is not None and has_work(item)
        asked = [part for part in self.exercise.parts if part.points]
        self.all_parts = [part.key for part in asked]
        initial: dict[str, Any] = {"parts": self.all_parts, "weight": 1}
        if item:
            weight = f"{item.weight.normalize():f}"
            initial = {
                "use": True,
                "parts": item.parts or self.all_parts,
                "weight": weight,
                "position": item.position + 1,
            }
        in_library = item is None or item.version.exercise.in_library
        super().__init__(data, prefix=name if in_library or not item else f"item{item.pk}", initial=initial)

        self.fields["parts"].choices = [  # type: ignore[attr-defined]
            (part.key, f"{local(part.title) or part.key} ({points(part.points)})") for part in asked
        ]
        self.fields["use"].disabled = self.fields["parts"].disabled = self.started
        outdated = item and in_library and name in library.names() and item.version.source != library.source(name)
        if item and offer:
            outdated = item.version != offer.version
            self.fields["newest"].label = _("Use the newest published version")
        if self.started or not outdated:
            del self.fields["newest"]

    def _newest_source(self) -> str:
        return self.offer.version.source if self.offer else library.source(self.name)

    def clean(self) -> None:
        if not self.cleaned_data.get("use"):
            self.errors.clear()  # its fields are out of sight
        elif self.cleaned_data.get("parts") == []:
            self.add_error("parts", _("Choose at least one part."))
        elif self.cleaned_data.get("newest") and not self.errors:
            known = {part.key for part in loader.load_text(self._newest_source()).parts}
            if not known.issuperset(self._parts()):
                self.add_error("newest", _("The newer version has other parts. Choose all parts to switch to it."))

    def _parts(self) -> list[str]:
        if self.started and self.item:
            return list(self.item.parts)
        chosen = [key for key in self.all_parts if key in self.cleaned_data["parts"]]
        return [] if chosen == self.all_parts else chosen

    def choice(self) -> ItemChoice:
        weight = self.cleaned_data["weight"]
        newest = self.item is None or self.cleaned_data.get("newest")
        return ItemChoice(
            item=self.item,
            library_name=self.name if newest and not self.offer else None,
            offered=self.offer.version if newest and self.offer else None,
            parts=self._parts(),
            weight=Decimal(1) if weight is None else weight,
        )


class ItemForms:
    def __init__(self, item_forms: list[ItemForm], wanted_title: str = "") -> None:
        self.forms, self.wanted_title = item_forms, wanted_title
        self.error = ""

    @classmethod
    def load(cls, data: QueryDict | None, assignment: Assignment, wanted: str = "") -> "ItemForms":
        """`wanted` is the id of an offered exercise that starts out chosen."""
        items = list(assignment.items.select_related("version__exercise")) if assignment.pk else []
        offers = offers_for(assignment.course_id)
        item_forms = [
            ItemForm(data, i.version.exercise.name, i, offers.pop(i.version.exercise_id, None)) for i in items
        ]
        wanted_title = ""
        for exercise_id, offer in offers.items():
            item_forms.append(form := ItemForm(data, f"own{exercise_id}", offer=offer))
            if str(exercise_id) == wanted:
                form.initial = {**form.initial, "use": True}
                wanted_title = local(form.exercise.title)[:100]
        used = {item.version.exercise.name for item in items if item.version.exercise.in_library}
        for name in library.names():
            if name not in used:
                try:
                    item_forms.append(ItemForm(data, name))
                except ExerciseError:
                    logger.exception("The library exercise %s cannot be loaded", name)
        return cls(item_forms, wanted_title)

    def is_valid(self) -> bool:
        if not all([form.is_valid() for form in self.forms]):  # noqa: C419  Every form should show its errors.
            return False
        if not self._chosen():
            self.error = str(_("Choose at least one exercise."))
        return not self.error

    def choices(self) -> list[ItemChoice]:
        return [form.choice() for form in sorted(self._chosen(), key=lambda form: form.cleaned_data["position"] or 100)]

    def _chosen(self) -> list[ItemForm]:
        return [form for form in self.forms if form.cleaned_data["use"]]
