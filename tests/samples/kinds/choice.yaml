step:
  choose: {table: bars, where: {dia: [12, 16, 20]}}
  accept: ["answer.area >= 600 [mm^2]", "answer.count <= 3"]
  points: 2
right: 3Ø16
wrong: 2Ø12
malformed: a few thick ones
solution: 3Ø16
