"""Whether a check passes, in words or signs."""

import re

from grading.marking.parsing.errors import Unreadable
from grading.marking.parsing.result import Reading
from grading.marking.parsing.text import clean

# Qualities can be negated; plain answers cannot. A lone x is neither, since on a form it means yes.
_QUALITIES = (
    "ok okay io inordnung pass passes passed satisfied fulfilled met verified adequate sufficient safe holds hold good "
    "erfüllt erfuellt erfullt erbracht eingehalten bestanden ausreichend genügt genuegt genügend zulässig passt hält "
    "true wahr"
)
_YES = "yes y ja j ✓ ✔ ☑ ✅ √ 👍"
_NO = (
    "no n nein false falsch fail fails failed nok nio ng nogood unsafe inadequate insufficient unsatisfied violated "
    "versagt unerfüllt ungenügend unzulässig ✗ ✘ ✖ ❌ ❎ 👎"
)
_MEANINGS = {
    **dict.fromkeys(f"{_QUALITIES} {_YES}".split(), True),
    **dict.fromkeys(_NO.split(), False),
    **{no + quality: False for no in ("not", "nicht", "doesnot", "doesnt", "isnt") for quality in _QUALITIES.split()},
    **{f"{verb}nicht": False for verb in ("genügt", "genuegt", "passt", "hält")},
}
_SUBJECT = re.compile(r"^(?:(?:the )?(?:check|verification)|(?:der )?nachweis|it)\b(?: ist?\b| is\b)?")
_SIGNS = re.compile(r"([✓✔☑✅√👍✗✘✖❌❎👎])")


def read_verdict(text: str) -> Reading:
    """Read yes or no. Several statements, as in "ja, erfüllt ✓", have to agree."""
    if text in _MEANINGS:
        return Reading(_MEANINGS[text])
    if text.strip() in ("×", "✕"):  # cleaning would take these for a multiplication
        return Reading(False)
    statements = re.split(r"[,;:()]|=>|->|[→⇒]", _SIGNS.sub(r",\1,", clean(text).lower()))
    words = (re.sub(r"[ .!'_-]", "", _SUBJECT.sub("", statement.strip())) for statement in statements)
    meanings = {_MEANINGS.get(word) for word in words if word}
    if meanings not in ({True}, {False}):
        raise Unreadable("not_a_verdict")
    return Reading(True in meanings)
