format: 1
slug: four-bar
title: Four-bar linkage of the solver's benchmark
parameters:
  a: {unit: m}
  phi: {unit: rad}
  w: {unit: rad/s}
mechanism:
  points:
    O1: [0, 0]
    O2: [3.6*a, 0]
    A: polar(O1, a, phi)
    B: circles(A, 3*a, O2, 2.5*a, left)
  links:
    ground: [O1, O2]
    crank: [O1, A]
    coupler: [A, B]
    rocker: [O2, B]
  drive:
    - {link: crank, omega: w}
answers:
  v: {formula: v(B), unit: m/s}
  a: {formula: a(B), unit: m/s^2}
