format: 1
slug: textbook
title: Textbook systems
parameters:
  m1: {unit: kg, symbolic: true, range: [1, 9]}
  m2: {unit: kg, symbolic: true, range: [1, 9]}
  g: {unit: m/s^2, symbolic: true, range: [9, 10]}
  c: {unit: N/m, symbolic: true, range: [10, 90]}
  l: {unit: m, symbolic: true, range: [1, 2]}
  r: {unit: m, symbolic: true, range: [0.2, 0.5]}
  M: {unit: N*m, symbolic: true, range: [1, 9]}
  F: {unit: N, symbolic: true, range: [1, 9]}
  x: {unit: m, symbolic: true, range: [0.5, 2]}
  phi: {unit: deg, symbolic: true, range: [10, 80]}
  psi: {unit: deg, symbolic: true, range: [-80, 80]}
answers:
  T: {kind: expression, formula: kinetic_energy()}
  motion: {kind: equation, formula: lagrange(phi)}
schemes:
  double:
    mechanism:
      points: {O: [0, 0], A: "polar(O, l, phi - pi/2)", B: "polar(A, r, psi - pi/2)"}
      links: {ground: [O], OA: [O, A], AB: [A, B]}
      drive: [{link: OA, coordinate: phi}, {link: AB, coordinate: psi}]
      gravity: g
      masses: [{point: A, mass: m1}, {point: B, mass: m2}]
  cart:
    mechanism:
      points: {O: [0, 0], A: [x, 0], B: "polar(A, l, phi - 90*deg)"}
      links: {ground: [O], cart: [A], rod: [A, B]}
      joints: [{slider: cart, guide: ground, angle: 0}]
      drive: [{slider: cart, coordinate: x}, {link: rod, coordinate: phi}]
      gravity: g
      masses: [{point: A, mass: m1}, {point: B, mass: m2}]
      loads: [{spring: c, between: [O, A], free_length: r}]
    answers:
      along: {kind: equation, formula: lagrange(x)}
  crank:
    mechanism:
      points: {O: [0, 0], A: "polar(O, r, phi)", B: "circle_line(A, l, O, 0, ahead)"}
      links: {ground: [O], OA: [O, A], AB: [A, B], block: [B]}
      joints: [{slider: block, guide: ground, angle: 0}]
      drive: [{link: OA, coordinate: phi}]
      masses: [{point: A, mass: m1}, {point: B, mass: m2}]
      loads: [{moment: M, link: OA}, {force: [F, 0], point: B}]
  slotted:
    mechanism:
      points: {O: [0, 0], C: [0, -l], A: "polar(O, r, phi)", B: "along(C, A, 2*l)"}
      links: {ground: [O, C], OA: [O, A], block: [A], lever: [C, B]}
      joints: [{slider: block, guide: lever, angle: "direction(C, A)"}]
      drive: [{link: OA, coordinate: phi}]
      masses: [{link: lever, point: C, mass: m1, inertia: m1*(2*l)^2/3}]
      loads: [{moment: M, link: lever}]
  planet:
    mechanism:
      points: {O: [0, 0], A: "polar(O, l - r, phi - pi/2)", P: "polar(O, l, phi - pi/2)"}
      links: {ground: [O], arm: [O, A], gear: [A, P]}
      joints: [{mesh: gear, centre: A, contact: P, over: ground, over_centre: O}]
      drive: [{link: arm, coordinate: phi}]
      gravity: g
      masses: [{link: gear, point: A, mass: m1, inertia: m1*r^2/2}]
  incline:
    parameters:
      alpha: {unit: deg}
      m: {unit: g}
    table:
      columns: [alpha, m]
      rows: {1: [30, 1200], 2: [60, 2000], 3: [20, 500], 4: [0, 500]}
    mechanism:
      points:
        O: [0, 0]
        A: polar(O, x, -alpha)
        B: polar(A, l, phi - pi/2)
      links: {ground: [O], block: [A], rod: [A, B]}
      joints: [{slider: block, guide: ground, angle: -alpha}]
      drive: [{slider: block, coordinate: x}, {link: rod, coordinate: phi}]
      gravity: g
      masses: [{point: A, mass: m1}, {point: B, mass: m}]
      loads: [{friction: F, slider: block}]
    answers:
      along: {kind: equation, formula: lagrange(x)}
  hoist:
    mechanism:
      points: {O: [0, 0], P: [r, 0], A: [r, r*phi - l]}
      links: {ground: [O], drum: [O, P], load: [A]}
      joints:
        - {slider: load, guide: ground, angle: 90*deg}
        - {rope: [drum, load], ends: [P, A], centres: {drum: O}}
      drive: [{link: drum, coordinate: phi}]
      gravity: g
      masses: [{link: drum, point: O, mass: m1, inertia: m1*r^2/2}, {point: A, mass: m2}]
      loads: [{moment: M, link: drum}]
  fourbar:
    mechanism:
      points: {O: [0, 0], C: [l, 0], A: "polar(O, r, phi)", B: "circles(A, l, C, l, left)"}
      links: {ground: [O, C], OA: [O, A], AB: [A, B], CB: [C, B]}
      drive: [{link: OA, coordinate: phi}]
      masses: [{point: B, mass: m2}]
      loads: [{moment: M, link: CB}]
