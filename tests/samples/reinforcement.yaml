# One field of each way to ask for bars. The formulas are simple enough to check by hand.
format: 1
title: Reinforcement
givens:
  h: {unit: mm, example: 250}
  c: {unit: mm, example: 30}
  f_sd: {unit: MPa, example: 435}
  dia_tie: {label: Bar diameter of the tie, unit: mm, example: 16, draw: [16]}
  dia_secret: {unit: mm, example: 12, show: false}
  legs: {label: Legs of a link, example: 4}
  mesh: {table: bars_per_metre, example: Ø6@150}
figures:
  section:
    title: Section
    elements:
      - {rebar: [["0 [mm]", "0 [mm]"], ["200 [mm]", "0 [mm]"]], count: beam.count, dia: beam.dia}
      - {rebar: [["0 [mm]", h], ["1 [m]", h]], spacing: slab.spacing, dia: slab.dia}
parts:
  - key: design
    title: Design
    solution: "![](figure:section)"
    steps:
      slab:
        label: {en: Bottom main bars in $x$, de: Untere Hauptbewehrung in $x$}
        choose: {table: bars_per_metre, where: {dia: [12, 16, 20], spacing: [100, 150]}}
        accept:
          - 10 [mm] <= dia_slab <= 26 [mm]
          - 75 [mm] <= slab.spacing <= 250 [mm]
          - m_Rd >= 150 [kNm/m]
        waste: 2
        points: 2
      dia_slab: {formula: slab.dia, unit: mm}
      d: {formula: h - c - dia_slab / 2, unit: mm, tolerance: 0.5 mm, points: 1}
      m_Rd: {formula: slab.area * f_sd * 0.9 * d, unit: kNm/m, points: 1}
      beam:
        label: Bars of the beam
        choose: {table: bars, where: {dia: [16, 20, 26], count: [2, 3, 4]}}
        accept:
          - 12 [mm] <= beam.dia <= 26 [mm]
          - beam.area >= 1000 [mm^2]
          - width <= 255 [mm]
        waste: any
        points: 2
      width: {formula: "90 [mm] + beam.count * beam.dia + (beam.count - 1) * 30 [mm]", unit: mm, points: 1}
      stirrups:
        label: Stirrups
        choose: {table: bars_per_metre, where: {dia: [8, 10, 12], spacing: [100, 200]}}
        accept: ["a_sw >= 700 [mm^2/m]"]
        waste_credit: 0 %
        points: 2
      dia_st: {formula: stirrups.dia, unit: mm}
      A_leg: {formula: pi * dia_st^2 / 4, unit: mm^2}
      a_sw: {formula: 2 * A_leg / stirrups.spacing, unit: mm^2/m, points: 1}
      links:
        label: Shear reinforcement
        choose: {table: bars_per_metre, where: {dia: [8, 10], spacing: [200]}}
        accept: ["legs * links.area >= 1000 [mm^2/m]"]
        waste: 1.25
        waste_credit: 25 %
        points: 1
      wall:
        label: Bars of the wall
        hint: Per face
        choose: {table: bars_per_metre, where: {dia: [10, 12], spacing: [150]}}
        accept: ["wall.area >= 1400 [mm^2/m] / 2"]
        points: 1
      core:
        label: Bars of the core, both faces together
        choose: {table: bars_per_metre, where: {dia: [12, 16], spacing: [100]}}
        accept: ["core.area >= 1400 [mm^2/m]", "core.spacing <= 250 [mm]"]
        points: 1
      support:
        label: Bars over the support
        choose: {table: bars_per_metre, where: {dia: [8, 10], spacing: [150]}}
        accept: ["mesh.area * f_sd + support.area * f_sd >= 200 [kN/m]"]
        points: 1
      n_tie:
        label: Number of bars in the tie
        choose: {from: 2, to: 12, step: 1}
        accept: ["n_tie * pi * dia_tie^2 / 4 >= 920 [mm^2]"]
        points: 1
      n_legs: {label: Number of hairpin legs Ø14, formula: "8", points: 1}
      n_secret: {label: Number of bars, formula: "ceil(500 [mm^2] / (pi * dia_secret^2 / 4))", points: 1}
      ratio: {label: Utilisation, formula: dia_tie / h, points: 1}
