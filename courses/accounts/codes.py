"""Codes that people copy from a slide or a slip of paper."""

import re
import secrets

# No 0, O, 1, I or L, which are mistaken for each other.
ALPHABET = "23456789ABCDEFGHJKMNPQRSTUVWXYZ"
JOIN_LENGTH = 10
ACCESS_LENGTH = 16


def generate(length: int) -> str:
    return "".join(secrets.choice(ALPHABET) for _ in range(length))


def normalise(text: str) -> str:
    """The code in what somebody typed or pasted, which may be the whole link."""
    return re.sub("[^0-9A-Z]", "", text.strip().rstrip("/").rpartition("/")[2].upper())


def grouped(code: str) -> str:
    size = 5 if len(code) == JOIN_LENGTH else 4
    return "-".join(code[start : start + size] for start in range(0, len(code), size))
