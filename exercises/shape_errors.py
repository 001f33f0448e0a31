"""Pydantic's findings about the shape of an exercise file, as messages that can be translated."""

import re

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from exercises.document import Document, LocatedError, Path
from solver.messages import Message, Parameter, one_of

MAX_ERRORS = 50

# By the type of error: https://docs.pydantic.dev/latest/errors/validation_errors/
_MESSAGES = {
    "missing": Message('"%(name)s" is missing'),
    "extra_forbidden": Message('"%(name)s" is not a field here; inside { }, a text with a comma needs quotes'),
    "string_pattern_mismatch": Message("a key starts with a letter and has at most 40 letters, digits and _"),
    "model_type": Message("this should be a group of named fields"),
    "string_type": Message("Input should be a valid string"),
    "list_type": Message("Input should be a valid list"),
    "dict_type": Message("Input should be a valid dictionary"),
    "bool_type": Message("Input should be a valid boolean"),
    "bool_parsing": Message("Input should be a valid boolean, unable to interpret input"),
    "int_type": Message("Input should be a valid integer"),
    "int_parsing": Message("Input should be a valid integer, unable to parse string as an integer"),
    "int_parsing_size": Message("Unable to parse input string as an integer, exceeded maximum size"),
    "float_type": Message("Input should be a valid number"),
    "float_parsing": Message("Input should be a valid number, unable to parse string as a number"),
    "decimal_type": Message("Decimal input should be an integer, float, string or Decimal object"),
    "decimal_parsing": Message("Input should be a valid decimal"),
    "decimal_max_places": Message("Decimal input should have no more than %(decimal_places)s decimal places"),
    "finite_number": Message("Input should be a finite number"),
    "greater_than_equal": Message("Input should be greater than or equal to %(ge)s"),
    "less_than_equal": Message("Input should be less than or equal to %(le)s"),
    "literal_error": Message("Input should be %(expected)s"),
    "too_short": Message("%(field_type)s should have at least %(min_length)s item after validation, not 0"),
    "too_long": Message(
        "%(field_type)s should have at most %(max_length)s items after validation, not %(actual_length)s"
    ),
}
_COLLECTIONS = {list: Message.in_context("YAML", "List"), dict: Message.in_context("YAML", "Dictionary")}
_NOT_A_NUMBER = ("int_type", "int_parsing", "float_type", "float_parsing", "decimal_parsing")
_TYPED_IN_FORMS = ("text", "says", "title", "formula", "points", "check", "replace")


def shape_errors(document: Document, error: ValidationError, within: Path = ()) -> list[LocatedError]:
    """`within` is the place in the document of what was validated."""
    errors = error.errors()[:MAX_ERRORS]
    return [document.error((*within, *found["loc"]), _message(found), _for_forms(found)) for found in errors]


def _field_name(found: ErrorDetails) -> str | int:
    return found["loc"][-1] if found["loc"] else ""


def _message(found: ErrorDetails) -> Message:
    if found["type"] not in _MESSAGES:
        return Message.verbatim(found["msg"])
    details: dict[str, Parameter] = {
        name: f"{value:g}" if isinstance(value, float) else str(value) for name, value in found.get("ctx", {}).items()
    }
    if "field_type" in details:
        details["field_type"] = _COLLECTIONS[dict if isinstance(found["input"], dict) else list]
    if "expected" in details:
        details["expected"] = one_of(re.findall("'[^']*'", str(details["expected"])))
    return _MESSAGES[found["type"]].filled(name=_field_name(found), **details)


def _for_forms(found: ErrorDetails) -> Message | None:
    if found["type"] in _NOT_A_NUMBER:
        return Message("a number is needed here")
    if found["type"] == "too_short":
        return Message("this is still empty")
    if found["type"] == "missing" and _field_name(found) in _TYPED_IN_FORMS:
        return Message("this is still to be filled in")
    return None
