"""The log of an assignment's terms, in the page's language: `{% load audit_log %}`."""

from datetime import datetime
from typing import Any, cast

from django import template
from django.db.models import Field
from django.template.defaultfilters import floatformat
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from courses.models import Assignment, TermsChange
from courses.templatetags.ui import when

register = template.Library()

MOMENTS = ("opens_at", "due_at", "late_until", "solutions_released_at")
CHOICES = {
    "counting": Assignment.Counting,
    "practice": Assignment.Practice,
    "min_digits": Assignment.Digits,
    "other_numbers": Assignment.OtherNumbers,
}


@register.filter
def described(change: TermsChange) -> list[tuple[str, str, str]]:
    """What changed, from what, and to what."""
    return [
        (_label(each), _value(each["term"], each["before"]), _value(each["term"], each["after"]))
        for each in change.differences
    ]


def _label(difference: dict[str, Any]) -> str:
    term = difference["term"]
    own = {
        "weight": _("Weight"),
        "points": _("Points"),
        "extra_attempts": _("Extra attempts"),
        "solutions_released_at": _("Worked solution released"),
    }
    label = own.get(term) or str(cast(Field, Assignment._meta.get_field(term)).verbose_name)
    if titles := difference.get("exercise"):
        return f"{label} ({titles.get(get_language(), titles['en'])})"
    return label


def _value(term: str, value: Any) -> str:
    if value is None:
        return _("No limit") if term == "max_attempts" else "–"
    if term in MOMENTS:
        return when(datetime.fromisoformat(value))
    if term in CHOICES:
        return str(CHOICES[term](value).label)
    if isinstance(value, bool):
        return _("Yes") if value else _("No")
    return floatformat(value, 3).rstrip("0").rstrip(".,")
