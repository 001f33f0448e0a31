from collections.abc import Collection

from exercises.kinds.select import SelectStep
from grading.student.kinds.options import OptionsWidget


class SelectWidget(OptionsWidget[SelectStep]):
    def keys_in(self, step: SelectStep, answer: str) -> Collection[str]:
        return [answer]

    def answer_for(self, step: SelectStep, keys: Collection[str]) -> str:
        """Radio buttons send one option. A form that names more has picked none."""
        return min(keys) if len(keys) == 1 else ""


KIND = SelectWidget()
