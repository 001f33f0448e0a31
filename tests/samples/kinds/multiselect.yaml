step:
  options:
    span: {text: A shorter span}
    steel: {text: A higher yield strength}
    depth: {text: A deeper section}
    paint: {text: A coat of paint}
  correct: [span, depth]
  points: 2
right: '["depth","span"]'
wrong: '["paint","steel"]'
malformed: '["depth", {"span": 1}'
solution: A deeper section
