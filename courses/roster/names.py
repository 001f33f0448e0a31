"""Splitting a full name into first and last name."""

_PARTICLES = {
    "von",
    "vom",
    "van",
    "zu",
    "zum",
    "zur",
    "de",
    "del",
    "della",
    "da",
    "di",
    "du",
    "dos",
    "le",
    "ten",
    "ter",
}


def split_name(name: str, *, last_first: bool = False) -> tuple[str, str, bool]:
    """The first name, the last name, and whether the place of the cut is certain."""
    if "," in name:
        last, _, first = name.rpartition(",")
        return first.strip(), last.strip(), "," not in last
    words = name.split()
    if len(words) < 2:
        return "", name, True
    if last_first:
        return words[-1], " ".join(words[:-1]), len(words) == 2
    cut = next((index for index, word in enumerate(words) if index and word in _PARTICLES), None)
    return " ".join(words[: cut or -1]), " ".join(words[cut or -1 :]), bool(cut) or len(words) == 2
