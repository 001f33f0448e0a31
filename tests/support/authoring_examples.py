import re

from tests.support.environment import ROOT

# The file that the walk-through ends with.
BEAM = re.search(r"```yaml\n(.*?)```", (ROOT / "docs/authoring.md").read_text(encoding="utf-8"), re.S)[1]

# The same with one of everything else.
EVERYTHING = BEAM.replace(
    "figures:\n",
    """\
      # Concepts
      governs:
        label: {en: Which check governs, de: Welcher Nachweis ist maßgebend}
        options:
          strength: {text: Strength, says: Look again.}
          stiffness: {text: Stiffness, figure: system}
        formula: if(ok, "strength", "stiffness")
        points: 1
      sketch:
        label: Sketch the moments
        note: The peak is {M_Ed}.
        rubric: [{text: A parabola, points: 1}]
require: [q_k <= 1.5 * g_k]
alternatives:
  flat: {title: One factor, replace: {q_d: 1.4 * (g_k + q_k)}}
figures:
""",
)
