from django.utils.translation import get_language


def page_language() -> str:
    return get_language() or "en"
