import re

from tests.support import ROOT

# The file that the walk-through ends with.
BEAM = re.search(r"```yaml\n(.*?)```", (ROOT / "docs/authoring.md").read_text(encoding="utf-8"), re.S)[1]
