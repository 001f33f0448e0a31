"""Which marks could give away whether a guess was right. They are held back while a student can submit."""

from collections.abc import Mapping
from functools import lru_cache

from exercises.exercise import Exercise


@lru_cache(maxsize=128)
def questions_behind(exercise: Exercise) -> Mapping[str, frozenset[str]]:
    """For each step whose mark could tell whether a verdict or an option was right: those questions."""
    asked = exercise.asked
    graphs = [exercise.method(), *(exercise.method((name,)) for name in exercise.variations)]
    bearing: dict[str, set[str]] = {}
    positions = {key: index for index, key in enumerate(asked)}
    for key, step in asked.items():
        direct = {key, *(step.needs or ()), *step.marking_inputs}
        # A shared mistake costs at the first step that shows it, and a pick may decide whether that step does.
        sharing = (name for name, other in asked.items() if other.mistake_names & step.mistake_names)
        direct.update(name for name in sharing if positions[name] < positions[key])
        bearing[key] = direct.union(*(graph.ancestors.get(name, ()) for graph in graphs for name in direct))
    behind = {key: frozenset(name for name in bearing[key] if name in asked and asked[name].guessable) for key in asked}
    while behind != (wider := {key: behind[key].union(*(behind.get(n, ()) for n in bearing[key])) for key in asked}):
        behind = wider
    return {key: questions for key, questions in behind.items() if questions}
