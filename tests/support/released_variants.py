"""Variants as the release b7c688a stored them, for seeds 1 to 200. Never write these files again with newer code."""

import json
from functools import cache
from pathlib import Path

from exercises.loader import load
from exercises.variants import restore

FOLDER = Path(__file__).parent.parent / "exercises" / "library" / "drawn_by_b7c688a"
NAMES = sorted(path.stem for path in FOLDER.glob("*.json"))


def stored_variants(name):
    table = json.loads((FOLDER / f"{name}.json").read_text(encoding="utf-8"))
    return [
        {
            "seed": seed,
            "givens": dict(zip(table["givens"], givens, strict=True)),
            "shown": dict(zip(table["shown"], shown, strict=True)),
        }
        for seed, givens, shown in table["variants"]
    ]


@cache
def released_variants(name):
    """Solved with today's file, as in a regrade."""
    return [restore(load(name), stored) for stored in stored_variants(name)]
