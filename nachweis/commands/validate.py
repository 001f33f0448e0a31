import json
from argparse import Namespace

from exercises.loader import load
from grading.marking.validation import Report, validate
from nachweis.commands.exercise_arguments import Parser
from solver.errors import ExerciseError
from solver.messages import Message

MAX_VARIANTS = 100_000


def main(argv: list[str]) -> int:
    parser = Parser("validate", "Draw variants of an exercise and check them. Exits with 0 if it is fit to assign.")
    parser.add_argument("--variants", type=int, default=200, metavar="N", help="how many to draw (default: 200)")
    return parser.run(argv, _validate)


def _validate(arguments: Namespace) -> int:
    if not 1 <= arguments.variants <= MAX_VARIANTS:
        raise ExerciseError(Message("--variants must be between 1 and %(limit)s", limit=MAX_VARIANTS))
    report = validate(load(arguments.exercise), arguments.variants)
    print(json.dumps(report.to_json()) if arguments.json else _as_text(report))
    if not report.fit:
        first = next(finding for finding in report.findings if finding.error)
        raise ExerciseError(Message("not fit to assign: %(problem)s", problem=first.message))
    return 0


def _as_text(report: Report) -> str:
    rejected = sum(report.rejected.values())
    lines = [
        f"{report.variants} variants, {report.distinct} of them distinct, of about {report.possible:,} possible",
        f"{rejected} of {report.draws} draws rejected ({rejected / max(report.draws, 1):.0%})",
        *(f"  {count / report.draws:6.1%}  {condition}" for condition, count in report.rejected.items()),
    ]
    if report.verdicts:
        lines += ["Verdicts that hold", *(f"  {share:6.1%}  {key}" for key, share in report.verdicts.items())]
    for finding in report.findings:
        where = "the example" if finding.seed is None else f"seed {finding.seed}"
        times = f"{finding.count} times, first in " if finding.count > 1 else ""
        lines.append(f"{'Error' if finding.error else 'Warning'}: {finding.message} ({times}{where})")
    lines.append("Fit to assign." if report.fit else "Not fit to assign.")
    return "\n".join(lines)
