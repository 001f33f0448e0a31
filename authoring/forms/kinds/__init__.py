"""Each kind of step's own fields in the editor. A module here has the name of its kind."""

from authoring.forms.kinds.base import StepEditor
from exercises.kinds import Step, all_kinds, kind_in


def editor_for(kind: type[Step]) -> StepEditor:
    editor: StepEditor = kind_in(__name__, kind.kind)
    return editor


def all_editors() -> dict[str, StepEditor]:
    return {name: editor_for(kind) for name, kind in all_kinds().items()}
