"""A step's markup differs between students in a few texts only, so it is rendered once, with placeholders for them."""

import secrets
from collections.abc import Hashable, Mapping
from functools import lru_cache

from django.template.loader import render_to_string
from django.utils import translation
from django.utils.html import conditional_escape
from django.utils.safestring import SafeString

from courses.decimal_mark import active_decimal_mark

# Random, so that no author's or student's text can contain it.
_DELIMITER = secrets.token_hex(16)


def render_cached(template: str, shared: Mapping[str, Hashable], **own: str) -> SafeString:
    """Render `template` once for each set of `shared` values, and put this student's `own` texts into the result.

    The template may only print an `own` text or test whether it is empty. It gets no other context, so nothing of one
    student's can reach another's page.
    """
    placeholders = tuple([name for name, text in own.items() if text])
    locale = (translation.get_language(), active_decimal_mark())
    pieces = list(_render_with_placeholders(template, tuple(shared.items()), placeholders, locale))
    pieces[1::2] = [conditional_escape(own[name]) for name in pieces[1::2]]
    return SafeString("".join(pieces))


@lru_cache(maxsize=2048)
def _render_with_placeholders(
    template: str, shared: tuple[tuple[str, Hashable], ...], placeholders: tuple[str, ...], locale: tuple[str, str]
) -> list[str]:
    """Markup at the even positions, and the names of placeholders at the odd ones."""
    return render_to_string(
        template, {**dict(shared), **{name: _DELIMITER + name + _DELIMITER for name in placeholders}}
    ).split(_DELIMITER)
