"""The built-in exercises: one folder each, holding one self-contained file."""

from pathlib import Path

from solver.errors import ExerciseError
from solver.messages import Message

FILE_NAME = "exercise.yaml"
_ROOT = Path(__file__).parent


def names() -> list[str]:
    return sorted(path.parent.name for path in _ROOT.glob(f"*/{FILE_NAME}"))


def source(name: str) -> str:
    if name not in names():
        raise ExerciseError(Message('the library has no exercise "%(name)s"', name=name))
    return (_ROOT / name / FILE_NAME).read_text(encoding="utf-8")
