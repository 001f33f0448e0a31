"""The last gate: whatever reaches a page passes `clean`."""

import re
from functools import cache

import nh3

from exercises.document import IMAGE

MATHML_TAGS = {
    *("math", "mrow", "mi", "mn", "mo", "mtext", "mspace", "mstyle", "mpadded", "mphantom", "mfrac", "msqrt", "mroot"),
    *("msub", "msup", "msubsup", "munder", "mover", "munderover", "mtable", "mtr", "mtd"),
}
MATHML_ATTRIBUTES = {
    *("display", "displaystyle", "scriptlevel", "mathvariant", "stretchy", "form", "accent", "movablelimits"),
    *("lspace", "rspace", "width", "minsize", "maxsize", "linethickness", "columnalign"),
}
_SVG_TAGS = {"svg", "g", "path", "text", "tspan"}
_SVG_ATTRIBUTES = {
    *("viewBox", "width", "height", "role", "aria-label", "display", "class", "d", "x", "y", "dy", "transform"),
    *("fill", "fill-opacity", "fill-rule", "stroke", "stroke-width", "stroke-dasharray", "stroke-opacity"),
    *("stroke-linecap", "stroke-linejoin", "font-family", "font-size", "font-style", "font-weight", "text-anchor"),
}
_HTML_TAGS = {
    *("p", "br", "hr", "em", "strong", "s", "code", "pre", "blockquote", "ul", "ol", "li", "h4", "a", "span", "div"),
    *("table", "thead", "tbody", "tr", "th", "td", "img"),
}


class Html(str):
    """Markup that templates print as it is."""

    def __html__(self) -> str:
        return self


def _address(tag: str, name: str, value: str) -> str | None:
    """An image is only ever the exercise's own raster data, and a link never is data."""
    if name == "src":
        return value if re.fullmatch(IMAGE, value) else None
    return None if name == "href" and re.sub(r"[\0- ]", "", value).lower().startswith("data:") else value


@cache
def _cleaner(addresses: bool) -> nh3.Cleaner:
    """The filter is called for every attribute of a figure, so it is left out where no address passes."""
    return nh3.Cleaner(
        tags=_HTML_TAGS | MATHML_TAGS | _SVG_TAGS,
        attributes={
            **{tag: {"class"} for tag in ("p", "span", "div", "th", "td")},
            **dict.fromkeys(MATHML_TAGS, MATHML_ATTRIBUTES),
            **dict.fromkeys(_SVG_TAGS, _SVG_ATTRIBUTES),
            "a": {"href"} if addresses else set(),
            "img": {"class", "alt", "width", "height", *(["src"] if addresses else [])},
            "ol": {"start"},
            "*": set(),
        },
        url_schemes={"https", "http", "mailto", "data"},
        attribute_filter=_address if addresses else None,
    )


def clean(markup: str) -> Html:
    return Html(_cleaner("href=" in markup or "src=" in markup).clean(markup))
