"""The solver's and the loader's messages as sentences in the page's language."""

from django.utils.translation import get_language

from solver.messages import SOURCE_LANGUAGE, Message, from_stored

MAX_LENGTH = 500


def in_words(message: Message | str) -> str:
    """A string is taken for a stored message. One that an earlier release stored stays English."""
    found = from_stored(message) if isinstance(message, str) else message
    text = found if isinstance(found, str) else found.capitalised(get_language() or SOURCE_LANGUAGE)
    if len(text) > MAX_LENGTH:
        return f"{text[:MAX_LENGTH]}…"
    return text if text.endswith((".", "?", "…")) else f"{text}."
