"""Small helpers for every page: `{% load ui %}`."""

from datetime import datetime
from functools import lru_cache
from typing import Any

from django import template
from django.template.defaultfilters import floatformat
from django.utils import formats, timezone, translation
from django.utils.html import format_html

from courses.decimal_mark import active_decimal_mark

register = template.Library()


@register.filter
def local(text: Any) -> str:
    """An exercise's text in the page's language."""
    return str(text.get(translation.get_language())) if text else ""


@register.filter
def when(moment: datetime | None) -> str:
    """A moment in the course's time zone, which is named: `Mon 11 Jan 2027, 23:59 CET`."""
    if not moment:
        return "–"
    moment = timezone.localtime(moment)
    text = formats.date_format(moment, "DATETIME_FORMAT")
    return format_html('<time datetime="{}">{} {}</time>', moment.isoformat(), text, moment.tzname())


@register.filter
def points(value: Any) -> str:
    """At most two decimals, without trailing zeros, with the page's decimal mark."""
    if value is None or value == "":
        return "–"
    text, mark = _points(str(value), translation.get_language()), active_decimal_mark()
    return text.replace(",", mark).replace(".", mark) if mark else text


@lru_cache(maxsize=4096)
def _points(value: str, language: str) -> str:
    """A result page prints a hundred of these. `floatformat` follows the language, so that is part of the key."""
    text = floatformat(value, 2)
    return text.rstrip("0").rstrip(".,")
