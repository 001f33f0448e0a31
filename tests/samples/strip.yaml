format: 1
title: {en: One-way slab strip, de: Einachsig gespannter Plattenstreifen}
task:
  en: A slab of thickness $h$ = {h} spans {l} between two walls. Use the lever arm $0.9\,d$.
  de: Eine Platte der Dicke $h$ = {h} spannt über {l} zwischen zwei Wänden. Rechnen Sie mit dem Hebelarm $0.9\,d$.
givens:
  l: {label: {en: Span, de: Spannweite}, unit: m, example: 5, draw: {from: 3.5, to: 6.5, step: 0.1}}
  h: {label: {en: Thickness, de: Dicke}, unit: mm, example: 240, draw: [200, 220, 240, 260]}
  g_1: {label: {en: Finishes, de: Auflast}, unit: kN/m^2, example: 2, draw: {from: 1, to: 4, step: 0.25}}
  q_k: {label: {en: Imposed load, de: Nutzlast}, unit: kN/m^2, example: 3, draw: {from: 2, to: 5, step: 0.5}}
  f_sd: {label: {en: Steel strength, de: Stahlfestigkeit}, unit: MPa, example: 435}
  c_nom: {label: {en: Cover, de: Betondeckung}, unit: mm, example: 30}
  tau_lim: {label: {en: Shear stress limit, de: Schubspannungsgrenze}, unit: MPa, example: 0.22}
require:
  - l / h <= 28
parts:
  - key: loads
    title: {en: Loads and forces, de: Lasten und Schnittgrößen}
    steps:
      g_k:
        label: {en: Permanent load, de: Ständige Last}
        formula: 25 [kN/m^3] * h + g_1
        unit: kN/m^2
        points: 1
      q_d:
        label: {en: Design load, de: Bemessungslast}
        formula: 1.35 * g_k + 1.5 * q_k
        unit: kN/m^2
        points: 1
      m_d:
        label: {en: Span moment, de: Feldmoment}
        formula: q_d * l^2 / 8
        unit: kNm/m
        points: 2
        part_credit: {sign: 50 %}
        mistakes:
          - formula: q_d * l^2 / 12
            says: {en: This is the moment at a fixed end., de: Das ist das Moment an einer Einspannung.}
      v_d:
        label: {en: Shear force, de: Querkraft}
        formula: q_d * l / 2
        unit: kN/m
        sign: any
        points: 1
  - key: design
    title: {en: Design, de: Bemessung}
    steps:
      d:
        label: {en: Effective depth, de: Statische Höhe}
        formula: h - c_nom - 10 [mm]
        unit: mm
      a_s_req:
        label: {en: Steel required, de: Erforderliche Bewehrung}
        formula: m_d / (0.9 * d * f_sd)
        unit: mm^2/m
        points: 2
      bars:
        label: {en: Bars, de: Bewehrungswahl}
        choose: {table: bars_per_metre, where: {dia: [8, 10, 12, 14, 16], spacing: [100, 125, 150, 200, 250]}}
        example: Ø12@150
        accept:
          - {check: a_s_prov >= a_s_req, says: {en: This is too little steel., de: Das ist zu wenig Bewehrung.}}
          - 100 [mm] <= bars.spacing <= 250 [mm]
        points: 2
      a_s_prov:
        label: {en: Steel provided, de: Vorhandene Bewehrung}
        formula: bars.area
        unit: mm^2/m
        points: 1
      tau:
        label: {en: Shear stress, de: Schubspannung}
        formula: v_d / d
        unit: MPa
        points: 1
      ok_shear:
        label: {en: Shear check, de: Querkraftnachweis}
        verdict: tau <= tau_lim
        margin: 2 %
        points: 1
  - key: concepts
    title: {en: Understanding, de: Verständnis}
    steps:
      face:
        label: {en: "Where do the main bars lie?", de: "Wo liegt die Hauptbewehrung?"}
        options:
          bottom: {text: {en: At the bottom, de: Unten}}
          top: {text: {en: At the top, de: Oben}, says: {en: The top is in compression., de: Oben herrscht Druck.}}
          middle: {text: {en: At mid-depth, de: In der Mitte}}
        correct: bottom
        points: 1
      sketch:
        label: {en: Sketch the bars at the support., de: Skizzieren Sie die Bewehrung am Auflager.}
        rubric:
          - {text: {en: Main bars at the bottom, de: Hauptbewehrung unten}, points: 1}
          - {text: {en: Bars anchored over the wall, de: Stäbe über der Wand verankert}, points: 1}
alternatives:
  lever_arm:
    title: {en: A lever arm of 0.95 d, de: "Hebelarm 0,95 d"}
    replace:
      a_s_req: m_d / (0.95 * d * f_sd)
