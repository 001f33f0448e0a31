step: {verdict: "q * l <= 100 [kN]", points: 2}
right: "yes"
wrong: "no"
malformed: perhaps
solution: passes
