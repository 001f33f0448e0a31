from dataclasses import dataclass

from django.urls import reverse


@dataclass(frozen=True)
class Addresses:
    """What a platform needs to know of this site."""

    login: str
    launch: str
    pick: str
    keys: str

    @classmethod
    def at(cls, site: str) -> "Addresses":
        return cls(*(site + reverse(f"lti:{name}") for name in ("login", "launch", "pick", "keys")))
