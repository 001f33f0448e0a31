from pathlib import Path

from solver.messages import add_locale_folder

add_locale_folder(Path(__file__).parent / "locale")
