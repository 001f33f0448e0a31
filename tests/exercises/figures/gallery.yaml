format: 1
title: Every element
task: |
  A beam spans {L=} and carries {q_d=}. Its section is {b:cm} wide, with $M_{Ed} \le M_{Rd} = 0.9\,d \cdot A_s f_{sd}$.

  ![System](figure:system)

  ![Section $A$–$A$](figure:section) ![Steel](figure:steel) ![Plan](figure:plan)

  $$\begin{aligned} w &= \frac{5 q L^4}{384 EI} \\ \bar\lambda &= \sqrt{N_{pl} / N_{cr}} \sin\alpha \end{aligned}$$

  | Point | $m_x$ |
  |---|--:|
  | A | {q_d} |
givens:
  L: {label: Span, unit: m, example: 6, draw: {from: 3, to: 12, step: 0.5}}
  q_d: {label: Load, unit: kN/m, example: 24.5}
  b: {label: Width, unit: mm, example: 300}
  h: {label: Depth, unit: mm, example: 600, draw: [300, 600, 1400]}
  c_nom: {label: Cover, unit: mm, example: 30}
  E: {unit: GPa, example: 33.6}
  alpha: {unit: °, example: 30}
parts:
  - key: all
    title: Bending
    solution: "![](figure:moments) ![](figure:plate)"
    steps:
      M_d: {label: Moment, formula: q_d * L^2 / 8, unit: kNm, points: 1, clause: Statics}
      I: {label: Inertia, formula: b * h^3 / 12, unit: mm^4}
      w: {label: Deflection, formula: "5 / 384 * q_d * L^4 / (E * I)", unit: mm, note: "About {w:cm}."}
      M_s: {label: Hogging, formula: -M_d * 2 / 3, unit: kNm}
      k:
        label: Long
        formula: "if(h > 800 [mm], 1, h > 400 [mm], min(1.2, (M_d - M_s) / M_d * (1 + cot(alpha)^2) - sqrt(h / b) + (b / h)^(1/3) * abs(M_s / M_d), ceil(h, 70 [mm]) / b), 2)"
      S: {label: Sum, formula: "sum(i * b * (h - c_nom), i, 1, 3) + sum(i * b^2, i, 1, 30)", unit: m^2}
      a_s: {label: Steel, formula: "sia262.a_s_required(M_d / 1 [m], h - c_nom, 20 [MPa], 435 [MPa])", unit: mm^2/m}
      ok: {label: Check, verdict: w <= L / 350 and L / h < 8, points: 1}
figures:
  system:
    title: {en: Beam, de: Balken}
    size: wide
    elements:
      - {line: [[0, 0], [1.25 * L, 0]], stroke: thick}
      - {support: [0, 0], type: pin}
      - {support: [L, 0], type: roller}
      - {support: [1.25 * L, 0], type: fixed, side: right}
      - {dot: [1.1 * L, 0], hollow: true}
      - {load: [[0, 0], [L / 2, 0]], text: "{q_d=}"}
      - {load: [[L / 2, 0], [0.8 * L, 0]], length: [22, 0], color: blue}
      - {force: [0.9 * L, 0], text: $Q_d$}
      - {moment: [L, 0], clockwise: true, text: $M$}
      - {cut: [[L / 3, -0.3], [L / 3, 0.9]], text: A}
      - {dimension: [[0, 0], [L, 0], [1.02 * L, 0], [1.1 * L, 0], [1.25 * L, 0]], side: below, offset: 60}
  section:
    title: Cross-section
    unit: mm
    let: {e: "c_nom + 20 [mm]"}
    elements:
      - {rect: [[-400, 150], [0, 300]], fill: soil, stroke: thin}
      - {polygon: [[-400, 0], [b, 0], [b, h], [0, h], [0, 150], [-400, 150]], fill: concrete}
      - {break: [[-400, 0], [-400, 300]]}
      - {support: [b / 2, 0], type: wall, width: 200}
      - {rect: [[c_nom, c_nom], [b - c_nom, h - c_nom]], radius: 20, stroke: rebar}
      - {rebar: [[e, e], [b - e, e]], count: 3, dia: 20}
      - {rebar: [[-380, 40], [-20, 40]], spacing: 100, dia: 10}
      - {label: [b, h / 2], shift: [24, 0], leader: [b - e, e], text: {en: "Main bars\n3Ø20", de: Hauptbewehrung}}
      - {dimension: [[0, h], [b, h]], side: above, symbol: b}
      - {dimension: [[-400, 0], [-400, 150], [-400, 300], [0, h]], side: left}
      - {dimension: [[b, h - c_nom], [b, h]], side: right, symbol: "c_{nom}"}
  steel:
    title: Steel section
    size: small
    unit: mm
    elements:
      - {i_section: [0, 0], h: 400, b: 180, t_w: 8.6, t_f: 13.5, r: 21, fill: steel}
      - {line: [[-130, 0], [130, 0]], stroke: axis}
      - {dimension: [[90, -200], [90, 200]], side: right, offset: 36, ends: arrows}
      - {force: [60, 100], direction: in, mirror: x}
      - {ground: [[-130, -200], [130, -200]]}
  plan:
    title: Plan
    elements:
      - {regular: [0, 0], sides: 8, edge: L, fill: light}
      - {circle: [0, 0], radius: L / 3, fill: void}
      - {line: [[L / 3, 0], [1.3 * L, 0]], stroke: dashed, repeat: {i: [0, 7]}, rotate: i * 45° + 22.5°}
      - group: [{dot: [L, 0], text: "{i}", side: right}]
        repeat: {i: [1, 3]}
        when: i != 2
        rotate: i * 90°
      - {arc: [0, 0], radius: 0.7 * L, from: 120°, to: 200°, arrow: both, color: blue}
      - {angle: [0, 0], from: 0, to: 22.5°, size: 80}
      - {dimension: [[0, 0], [L / 3, 0]], offset: 0, ends: radius, rotate: -45°}
      - {line: [[0, 0], [1.4 * L, 0]], stroke: axis}
  moments:
    title: Moments
    x: {label: $x$, unit: m}
    y: {label: $M$, unit: kNm, flip: true}
    elements:
      - {curve: [x, q_d * x * (L - x) / 2], over: {x: [0, L]}, color: blue, fill: tint, legend: Elastic}
      - {line: [[0, M_s / 2], [L, M_s / 2]], stroke: dashed, color: red, legend: {en: Plastic, de: Plastisch}}
      - {dot: [L / 2, M_d], text: "{M_d=}", side: above, legend: Design point}
  plate:
    title: Plate moments
    x: {label: $x$, unit: m}
    y: {label: $y$, unit: m}
    equal: true
    elements:
      - contour: M_d * (sin(pi * x / L) * cos(2 * pi * y / L) + 0.3)
        over: {x: [0, L], y: [0, L]}
        unit: kNm
