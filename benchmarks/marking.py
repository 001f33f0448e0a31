"""Marks simulated students on the library: `python -m benchmarks.marking [--seeds N] [EXERCISE…]`."""

import sys
from argparse import ArgumentParser
from collections.abc import Callable, Sequence
from random import Random

from benchmarks.students import STUDENTS, Student, slipping_student
from exercises import library
from exercises.loader import load
from exercises.variants import Variant, make_variant
from grading.marking import mark_sheet
from grading.marking.similarity import best_match


def picks_another_design(variant: Variant, random: Random) -> bool:
    """Draws from `random` as the design student does, and so makes the same choices."""
    student = Student(variant, random, designs=True, rounds=random.random() < 0.5)
    student.work()
    return any(student.values.get(key) != variant.values[key] for key in variant.exercise.graph.inner)


def has_another_method(variant: Variant, random: Random) -> bool:
    model = Student(variant, random).work()
    return any(Student(variant, random, method=(name,)).work() != model for name in variant.exercise.alternatives)


def makes_a_slip(variant: Variant, random: Random) -> bool:
    return bool(slipping_student(variant, random)[0].slipped)


# Where these do not hold, the student hands in the model's sheet, which tests nothing that is particular to them.
HAS_WORK: dict[str, Callable[[Variant, Random], bool]] = {
    "design": picks_another_design,
    "method": has_another_method,
    "slips": makes_a_slip,
}


def try_student(kind: str, variants: Sequence[Variant]) -> tuple[str, dict[int | None, list[str]]]:
    """The student's cell in the table, and by seed what the marker got wrong."""
    faults = {v.seed: found for v in variants if (found := STUDENTS[kind](v, Random(f"{kind}{v.seed}")))}
    has_work = HAS_WORK.get(kind, lambda variant, random: True)
    tested = sum(v.seed in faults or has_work(v, Random(f"{kind}{v.seed}")) for v in variants)
    return f"{tested - len(faults)}/{tested}" if tested else "–", faults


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
        for kind in STUDENTS:
            cell, faults = try_student(kind, variants)
            for seed, found in list(faults.items())[:5]:
                print(f"{name}, {kind}, seed {seed}: {'; '.join(found[:4])}", file=sys.stderr)
            cells.append(cell)
            passed &= not faults
        copied, honest = flags(variants)
        passed &= copied >= 0.95 * len(variants) and honest < 0.005 * len(variants)
        cells += [f"{flagged}/{len(variants)}" for flagged in (copied, honest)]
        print(f"| `{name}` | " + " | ".join(cells) + " |", flush=True)
    return 0 if passed else 1


if __name__ == "__main__":
    sys.exit(main())
