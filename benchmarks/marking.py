"""Marks simulated students on the library: `python -m benchmarks.marking [--seeds N] [EXERCISE…]`."""

import sys
from argparse import ArgumentParser
from collections.abc import Sequence
from random import Random

from benchmarks.students import STUDENTS, Student, slipping_student
from exercises import library
from exercises.loader import load
from exercises.variants import Variant, make_variant
from grading.marking import mark_sheet
from grading.marking.similarity import best_match


def flags(variants: Sequence[Variant]) -> tuple[int, int]:
    """In a class with these variants: how many copied sheets are flagged, and how many honest ones with slips."""
    exercise = variants[0].exercise
    sources = [(variant.seed, variant.stored()) for variant in (make_variant(exercise), *variants)]
    copied = honest = 0
    for index, variant in enumerate(variants):
        random = Random(index)
        others = [source for source in sources if source[0] != variant.seed]
        sheet = Student(variants[index - 1], random, rounds=True, designs=True).work()
        copied += best_match(exercise, mark_sheet(variant, sheet), others) is not None
        honest += best_match(exercise, slipping_student(variant, random)[2], others) is not None
    return copied, honest


def main() -> int:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("exercises", nargs="*", default=library.names())
    parser.add_argument("--seeds", type=int, default=200)
    arguments = parser.parse_args()
    print("| Exercise | " + " | ".join([*STUDENTS, "copies flagged", "honest flagged"]) + " |")
    print("|---" * (len(STUDENTS) + 3) + "|")
    passed = True
    for name in arguments.exercises:
        variants = [make_variant(load(name), seed) for seed in range(1, arguments.seeds + 1)]
        cells = []
        for kind, student in STUDENTS.items():
            faults = {v.seed: found for v in variants if (found := student(v, Random(f"{kind}{v.seed}")))}
            for seed, found in list(faults.items())[:5]:
                print(f"{name}, {kind}, seed {seed}: {'; '.join(found[:4])}", file=sys.stderr)
            cells.append(len(variants) - len(faults))
        copied, honest = flags(variants)
        passed &= min(cells) == len(variants) and copied >= 0.95 * len(variants) and honest < 0.005 * len(variants)
        print(f"| `{name}` | " + " | ".join(map(str, [*cells, copied, honest])) + " |", flush=True)
    return 0 if passed else 1


if __name__ == "__main__":
    sys.exit(main())
