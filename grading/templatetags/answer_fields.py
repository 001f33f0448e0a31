"""A sheet's fields: `{% load answer_fields %}`."""

from functools import lru_cache

from django import template
from django.template import Context
from django.template.loader import render_to_string
from django.utils import translation

from grading.pages.form import MAX_ENTRY
from grading.pages.sheet import Field

register = template.Library()

TEMPLATE = "grading/field.html"


@register.simple_tag(takes_context=True)
def answer_field(context: Context, field: Field) -> str:
    """An empty field is mostly the same for a whole class, which then need not wait for it to be rendered again."""
    if field.value or field.step.kind == "manual" or field.has_figures:
        assert context.template
        return context.template.engine.get_template(TEMPLATE).render(context)
    return _empty_field(field, context["editable"], context["assignment"].require_units, translation.get_language())


@lru_cache(maxsize=2048)
def _empty_field(field: Field, editable: bool, require_units: bool, language: str) -> str:
    """The template gets nothing but the arguments, so nothing of one student's can reach another's page."""
    shared = {"assignment": {"require_units": require_units}, "limits": {"entry": MAX_ENTRY}}
    return render_to_string(TEMPLATE, {"field": field, "editable": editable, **shared})
