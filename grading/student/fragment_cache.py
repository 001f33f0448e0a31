"""A step looks the same for most of a class but for a few texts, so its template is rendered once, with gaps."""

import secrets
from collections.abc import Hashable, Mapping
from functools import lru_cache

from django.template.loader import render_to_string
from django.utils import translation
from django.utils.html import conditional_escape
from django.utils.safestring import SafeString

# No author's or student's text can hold this.
_EDGE = secrets.token_hex(16)


def fill(template: str, shared: Mapping[str, Hashable], **own: str) -> SafeString:
    """As rendering `template` with both, if it only prints the `own` texts or asks whether they are empty.

    The template gets nothing else, so nothing of one student's can reach another's page.
    """
    gaps = tuple([name for name, text in own.items() if text])
    pieces = list(_stencil(template, tuple(shared.items()), gaps, translation.get_language()))
    pieces[1::2] = [conditional_escape(own[name]) for name in pieces[1::2]]
    return SafeString("".join(pieces))


@lru_cache(maxsize=2048)
def _stencil(
    template: str, shared: tuple[tuple[str, Hashable], ...], gaps: tuple[str, ...], language: str
) -> list[str]:
    """Markup and the names of gaps, in turn."""
    return render_to_string(template, {**dict(shared), **{name: _EDGE + name + _EDGE for name in gaps}}).split(_EDGE)
