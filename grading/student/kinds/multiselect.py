from collections.abc import Collection, Sequence

from django.utils.translation import gettext as _

from exercises.kinds.multiselect import MultiselectStep
from grading.marking import answer_text, read_answer
from grading.marking.parsing import Unreadable
from grading.student.kinds.options import OptionsWidget


class MultiselectWidget(OptionsWidget[MultiselectStep]):
    input_type = "checkbox"

    @property
    def instruction(self) -> str:
        return _("Tick all that apply. A wrong tick cancels at least one right one.")

    def posted_text(self, values: Sequence[str]) -> str:
        return ",".join(values)

    def keys_in(self, step: MultiselectStep, answer: str) -> Collection[str]:
        try:
            ticked = read_answer(step, answer).value
        except Unreadable:
            return []
        assert isinstance(ticked, tuple)
        return [key for key in step.options if key in ticked]

    def answer_for(self, step: MultiselectStep, keys: Collection[str]) -> str:
        return answer_text(step, tuple(sorted(keys)))


KIND = MultiselectWidget()
