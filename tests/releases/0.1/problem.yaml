# Every later release must read this file as release 0.1 did. Never edit it.
format: 1
slug: release-sample
title: {ru: Плоские механизмы, en: Planar mechanisms}
source: Written for the tests of upgrades
statement:
  ru: Ведущее звено $OA$ длиной {{ OA }} вращается с угловой скоростью {{ w }}. Найдите **все** величины.
  en: The driving link $OA$ is {{ OA }} long and turns at {{ w }}. Find **all** the quantities.
parameters:
  OA: {unit: cm, symbol: 'l_{OA}'}
  phi: {unit: deg, symbol: '\varphi'}
  w: {unit: rad/s, range: [2, 12], step: 0.5, symbol: '\omega'}
  e: {unit: rad/s^2, choices: [-3, 2, 5], symbol: '\varepsilon'}
  AB: {unit: m, formula: 3*OA}
table:
  columns: [OA, phi]
  rows:
    0: [20, 30]
    1: [25, 60]
    2: [32.5, 130]
require:
  - AB > 2*OA and phi != 90*deg
tolerance: {relative: 0.01}
answers:
  vA: {formula: v(A), unit: m/s, label: {ru: Скорость точки A, en: Speed of A}, symbol: v_A}
  W: {kind: integer, formula: mobility(), weight: 0.5}
schemes:
  0:
    parameters:
      m: {unit: kg, value: 4}
      F: {unit: kN, value: 0.2}
    mechanism:
      points:
        O: [0, 0]
        A: polar(O, OA, phi)
        B: circle_line(A, AB, O, 0, ahead)
        C: along(A, B, distance(A, B)/2)
      links: {ground: [O], crank: [O, A], rod: [A, B, C], block: [B]}
      joints:
        - {slider: block, guide: ground, angle: 0}
      drive:
        - {link: crank, omega: w, epsilon: e}
      gravity: 9.81
      masses:
        - {link: rod, point: C, mass: m, inertia: m*AB^2/12}
        - {point: B, mass: m/2}
      loads:
        - {force: [-F, 0], point: B}
        - {friction: F/10, slider: block}
        - {friction_moment: 1.5, link: crank}
    answers:
      wAB: {formula: omega(rod), unit: rad/s, follows: [vA]}
      aB: {formula: ax(B), unit: cm/s^2, tolerance: {relative: 0.03, absolute: 1}}
      M: {formula: driving_moment(crank), unit: N*m, weight: 3}
      X: {formula: 'reaction_x(O, crank)', unit: N}
  1:
    mechanism:
      points:
        O: [0, 0]
        A: polar(O, OA, phi)
        D: [AB, 0]
        B: circles(A, AB, D, 2*OA, left)
        C: along(A, B, OA, OA/2)
        P: lines(O, phi, D, direction(D, B))
      links: {ground: [O, D], crank: [O, A], rod: [A, B, C], rocker: [D, B]}
      drive:
        - {link: crank, omega: w, epsilon: e}
    answers:
      aC: {formula: a(C), unit: m/s^2}
      eDB: {formula: epsilon(rocker), unit: rad/s^2}
      groups: {kind: integer, formula: assur_groups()}
  2:
    mechanism:
      points:
        O: [0, 0]
        A: polar(O, OA, phi)
        D: [0, -2*OA]
        E: along(D, A, 4*OA)
      links: {ground: [O, D], crank: [O, A], block: [A], slot: [D, E]}
      joints:
        - {slider: block, guide: slot, angle: 'direction(D, A)'}
      drive:
        - {link: crank, omega: w}
    answers:
      vr: {formula: 'v_relative(A, slot)', unit: m/s}
      ac: {formula: 'a_coriolis(A, slot)', unit: m/s^2}
  3:
    mechanism:
      points:
        O: [0, 0]
        A: polar(O, OA, phi)
        P: along(O, A, 0.75*OA)
      links: {ground: [O], carrier: [O, A], planet: [A, P]}
      joints:
        - {mesh: planet, centre: A, contact: P, over: ground, over_centre: O}
      drive:
        - {link: carrier, omega: w}
    answers:
      w2: {formula: omega(planet), unit: rad/s}
      p4: {kind: integer, formula: higher_pairs()}
  4:
    statement:
      ru: Диск катится без скольжения. Составьте уравнение движения.
      en: The disc rolls without slipping. Write its equation of motion.
    parameters:
      m: {unit: kg, symbolic: true, range: [1, 9]}
      F: {unit: N, symbolic: true, range: [1, 9]}
      R: {unit: m, symbolic: true, range: [0.1, 0.5]}
      q: {unit: deg, symbolic: true, range: [10, 80]}
    mechanism:
      points:
        A: [-R*q, R]
        P: polar(A, R, -90*deg)
      links: {ground: [], disc: [A, P]}
      joints:
        - {roll: disc, centre: A, contact: P, over: ground}
      drive:
        - {link: disc, coordinate: q}
      masses:
        - {link: disc, point: A, mass: m, inertia: m*R^2/2}
      loads:
        - {force: [-F, 0], point: A}
    answers:
      vA:
      T: {kind: expression, formula: kinetic_energy()}
      Q: {kind: expression, formula: generalized_force(q)}
      motion: {kind: equation, formula: lagrange(q)}
  5:
    statement: Найдите частоту малых колебаний маятника длиной {{ OA }} с пружиной жёсткостью {{ c }}.
    parameters:
      c: {unit: N/m, value: 50}
      q: {unit: deg, value: 0}
    mechanism:
      points:
        O: [0, 0]
        A: polar(O, OA, q - pi/2)
        S: [AB, -OA]
      links: {ground: [O, S], rod: [O, A]}
      drive:
        - {link: rod, coordinate: q}
      gravity: 9.81
      masses:
        - {point: A, mass: 2}
      loads:
        - {spring: c, between: [A, S], free_length: AB}
    answers:
      vA:
      k: {formula: frequency(1), unit: rad/s}
