step:
  rubric: [{text: A parabola, points: 2}]
right: The moment line is curved.
wrong: It is straight.
malformed: "<script>{{ 1 }}"
solution: A parabola
