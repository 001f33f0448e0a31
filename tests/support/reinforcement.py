"""An exercise with one field of each way to ask for bars."""

from tests.support.environment import ROOT

SOURCE = (ROOT / "tests/samples/reinforcement.yaml").read_text(encoding="utf-8")

# By hand: 1026 + 2534 = 3560 mm²/m at d = 250 - 30 - 22/2; 90 + 72 + 3·30 = 252 mm; 2·78.5/0.2 = 785 mm²/m.
SHEET = {
    "slab": "Ø14/150 + Ø22/150",
    "d": "209",
    "m_Rd": "291",
    "beam": "2Ø20+2Ø16 (1030 mm²)",
    "width": "252",
    "stirrups": "Bü Ø10/20 2-schnittig",
    "a_sw": "785",
    "links": "Ø8/200, 4 legs",
    "wall": "2Ø12@150",
    "core": "Ø12@150 each face",
    "support": "Ø8 a=133",
    "n_tie": "5Ø16",
    "n_legs": "8Ø14",
    "n_secret": "5",
    "ratio": "0.064",
}
