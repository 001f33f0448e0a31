"""Setting the admission threshold and the grade scale."""

import re
from decimal import Decimal
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from courses.models import User
from gradebook.exports.table import plain_number
from gradebook.models import Rules

_PERCENT = r"([0-9]{1,3}(?:[.,][0-9]{1,2})?)\s*%?"
_LINE = re.compile(_PERCENT + r"(?:\s*[:;=→]\s*|\s+)([^\s%:;=→].*)")
LONGEST_GRADE = 30


def _percent(text: str) -> Decimal:
    return Decimal(text.replace(",", "."))


def read_bands(text: str) -> list[list[str]]:
    """Lines such as `50 % pass`, as `Rules.own_bands` holds them."""
    bands: dict[Decimal, str] = {}
    for number, line in enumerate(text.splitlines(), 1):
        if not line.strip():
            continue
        match = _LINE.fullmatch(" ".join(line.split()))
        if not match:
            problem = gettext("Write a percentage with at most two decimals and then the grade, such as “50 % pass”.")
        elif (percent := _percent(match[1])) > 100:
            problem = gettext("Nobody can have more than 100 percent.")
        elif percent in bands:
            problem = gettext("This percentage already has a grade.")
        elif len(match[2]) > LONGEST_GRADE:
            problem = gettext("A grade may have at most %(count)s characters.") % {"count": LONGEST_GRADE}
        else:
            bands[percent] = match[2]
            continue
        raise ValidationError(gettext("Line %(number)s: %(problem)s") % {"number": number, "problem": problem})
    if 0 not in bands:
        raise ValidationError(gettext("Add a line that begins with 0, so that every score has a grade."))
    return [[plain_number(percent), bands[percent]] for percent in sorted(bands, reverse=True)]


class RulesForm(forms.Form):
    # Not a number field: browsers refuse one decimal mark or the other, by their own language.
    threshold = forms.CharField(
        label=_("Threshold in percent of all points"),
        required=False,
        help_text=_("Exactly this much is enough. Leave it empty if the course decides no admission."),
        widget=forms.TextInput({"inputmode": "decimal"}),
    )
    kind = forms.ChoiceField(label=_("Grade scale"), choices=Rules.Kind, widget=forms.RadioSelect)
    own_bands = forms.CharField(
        label=_("Your own scale"),
        required=False,
        max_length=5000,
        help_text=_("One grade on each line: the least percentage, then the grade. One line begins with 0."),
        widget=forms.Textarea({"rows": 8, "placeholder": "80 % A\n50 % B\n0 % F"}),
    )
    reason = forms.CharField(
        label=_("Reason"), help_text=_("Optional. Seen only by staff."), max_length=300, required=False
    )

    def __init__(self, data: Any, *, rules: Rules) -> None:
        self.rules = rules
        # A ready-made scale is the start for one's own.
        bands = rules.own_bands or [(plain_number(percent), grade) for percent, grade in rules.scale]
        initial = {
            "threshold": "" if rules.threshold is None else plain_number(rules.threshold),
            "kind": rules.kind,
            "own_bands": "\n".join(f"{percent} % {grade}" for percent, grade in bands),
        }
        super().__init__(data, initial=initial)

    def clean_threshold(self) -> Decimal | None:
        if not (text := self.cleaned_data["threshold"]):
            return None
        match = re.fullmatch(_PERCENT, text)
        if not (match and 0 < _percent(match[1]) <= 100):
            raise ValidationError(gettext("Enter a percentage above 0 and up to 100, with at most two decimals."))
        return _percent(match[1])

    def clean_own_bands(self) -> Any:
        chosen = self.cleaned_data.get("kind") == Rules.Kind.OWN
        return read_bands(self.cleaned_data["own_bands"]) if chosen else self.rules.own_bands

    @transaction.atomic
    def save(self, *, by: User) -> None:
        course, new = self.rules.course, {name: self.cleaned_data[name] for name in ("threshold", "kind", "own_bands")}
        if any(getattr(self.rules, name) != value for name, value in new.items()):
            course.rules_changes.create(author=by, reason=self.cleaned_data["reason"], **new)
        Rules.objects.update_or_create(course=course, defaults=new)
