"""A mark in words. They never hold an expected value, so they can be shown before the solution is released."""

from collections.abc import Sequence

from exercises.exercise import Exercise, Step
from exercises.schema import Text
from grading.marking.marks import Mark

_WORDS = {
    "correct": Text(en="Correct.", de="Richtig."),
    "admissible": Text(
        en="An admissible choice. Later steps are marked for it.",
        de="Eine zulässige Wahl. Die weiteren Schritte werden dafür bewertet.",
    ),
    "method": Text(en="Marked by an accepted alternative: {}.", de="Nach einer zulässigen Alternative bewertet: {}."),
    "follow_through": Text(
        en="Right, given your own earlier values. The error began at {}.",
        de="Folgerichtig aus Ihren eigenen Werten. Der Fehler entstand bei {}.",
    ),
    "follow_through_many": Text(
        en="Right, given your own earlier values. The errors began at {}.",
        de="Folgerichtig aus Ihren eigenen Werten. Die Fehler entstanden bei {}.",
    ),
    "blank": Text(en="Not answered.", de="Nicht beantwortet."),
    "unreadable": Text(en="This could not be read.", de="Diese Eingabe war nicht lesbar."),
    "pending": Text(en="Waiting to be marked by a person.", de="Wird noch von Hand bewertet."),
    "number": Text(en="This value is outside the tolerance.", de="Dieser Wert liegt außerhalb der Toleranz."),
    "new_error": Text(
        en="It does not follow from your own value for {} either, so this is a new error.",
        de="Er folgt auch nicht aus Ihrem eigenen Wert für {}; das ist also ein neuer Fehler.",
    ),
    "no_own": Text(
        en="Your earlier values give no result here, so there is nothing to follow through.",
        de="Ihre früheren Werte ergeben hier kein Ergebnis; Folgerichtigkeit lässt sich nicht prüfen.",
    ),
    "sign": Text(en="The size is right, but the sign is wrong.", de="Der Betrag stimmt, aber das Vorzeichen nicht."),
    "power_of_ten": Text(
        en="The digits are right, but the value is off by a power of ten. Check your units.",
        de="Die Ziffern stimmen, aber der Wert weicht um eine Zehnerpotenz ab. Prüfen Sie die Einheiten.",
    ),
    "nonsense": Text(
        en="This value is too far off to be followed through in later steps.",
        de="Dieser Wert liegt zu weit daneben, um in späteren Schritten als Folgefehler zu zählen.",
    ),
    "filler": Text(
        en="The same number stands in many fields, so it earns nothing and is not followed through.",
        de="Dieselbe Zahl steht in vielen Feldern; sie gibt keine Punkte und zählt nicht als Folgefehler.",
    ),
    "inadequate": Text(en="This choice is not admissible.", de="Diese Wahl ist nicht zulässig."),
    "wasteful": Text(
        en="This choice passes the checks, but uses far more than is needed.",
        de="Diese Wahl erfüllt die Nachweise, ist aber deutlich überbemessen.",
    ),
    "not_whole": Text(en="This must be a whole number.", de="Hier ist eine ganze Zahl gefragt."),
    "missing_numbers": Text(
        en="This earns points only together with a usable answer for {}.",
        de="Dafür gibt es nur zusammen mit einer verwertbaren Antwort für {} Punkte.",
    ),
    "unearned": Text(
        en="This rests on {}, and neither that nor any step before it earned credit.",
        de="Das stützt sich auf {}; weder dort noch in einem Schritt davor gab es Punkte.",
    ),
    "verdict": Text(
        en="This does not follow from your own numbers.", de="Das folgt nicht aus Ihren eigenen Zahlenwerten."
    ),
    "select": Text(en="This is not the right option.", de="Das ist nicht die richtige Antwort."),
    "part_credit": Text(en="It earns part of the points.", de="Dafür gibt es einen Teil der Punkte."),
    "named": Text(en="“{}”", de="„{}“"),
    "and": Text(en=" and ", de=" und "),
}


def explain(exercise: Exercise, mark: Mark, language: str = "en") -> str:
    """Why a mark is what it is, as an exercise text (Markdown with maths). It holds none of the student's own text."""
    step = exercise.steps[mark.key]

    def say(name: str, *values: str) -> str:
        return _WORDS[name].get(language).format(*values)

    def listed(keys: Sequence[str]) -> str:
        names = [say("named", s.label.get(language) or f"`{k}`") for k, s in exercise.steps.items() if k in keys]
        return say("and").join([", ".join(names[:-1]), names[-1]] if len(names) > 1 else names)

    if mark.outcome == "correct":
        sentences = [say("admissible" if step.kind == "choice" else "correct")]
    elif mark.outcome == "follow_through":
        sentences = [say("follow_through_many" if len(mark.origins) > 1 else "follow_through", listed(mark.origins))]
    elif mark.outcome != "wrong":
        return say(mark.outcome)
    elif mark.reason == "mistake":
        sentences = []
    else:
        sentences = [say(mark.reason or step.kind, listed(mark.related))]
        if step.kind == "number" and not mark.reason and (mark.origins or mark.own is None):
            sentences.append(say("new_error", listed(mark.origins)) if mark.origins else say("no_own"))
    sentences.append(_authors_words(step, mark).get(language))
    if mark.outcome == "wrong" and mark.points:
        sentences.append(say("part_credit"))
    if mark.right:
        sentences += [say("method", exercise.alternatives[name].title.get(language)) for name in mark.methods]
    return " ".join(filter(None, sentences))


def _authors_words(step: Step, mark: Mark) -> Text:
    if mark.reason == "mistake" and mark.detail is not None:
        return step.mistakes[mark.detail].says
    # An alternative brings checks of its own, which the author's words do not describe.
    if mark.reason == "inadequate" and mark.detail is not None and not mark.methods:
        return step.check_says[mark.detail]
    if step.kind == "select" and mark.outcome != "follow_through" and isinstance(mark.value, str):
        return step.options[mark.value].says
    return Text()
