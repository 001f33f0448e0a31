step:
  options:
    midspan: {text: At midspan}
    support: {text: At a support}
    quarter: {text: At a quarter of the span}
  correct: midspan
  points: 2
right: midspan
wrong: support
malformed: nowhere
solution: At midspan
