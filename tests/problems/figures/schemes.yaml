format: 1
slug: figure-samples
title: One scheme for each kind of part
parameters:
  w: {unit: rad/s, range: [-5, 5], step: 2}
  alpha: {unit: deg, range: [20, 50], step: 5}
  l: {unit: m, value: 1}
  R: {unit: m, value: 0.3}
  r: {unit: m, value: 0.15}
answers:
  W: {kind: integer, formula: lower_pairs()}
schemes:
  hoist:
    parameters:
      v1: {unit: m/s, value: 2}
      R3: {unit: m, value: 0.22}
    mechanism:
      points:
        O: [0, 0]
        E: polar(O, R, 0)
        A: polar(E, 0.7, -90*deg)
        C: polar(O, 1.2, 200*deg)
        P: polar(C, R3, alpha - 90*deg)
        K: tangent(O, r, C, R3, right)
        L: tangent(C, R3, O, r, left)
      links: {ground: [O], weight: [A], pulley: [O, E, K], roller: [C, P, L]}
      joints:
        - {slider: weight, guide: ground, angle: -90*deg}
        - {rope: [weight, pulley], ends: [A, E], centres: {pulley: O}}
        - {rope: [pulley, roller], ends: [K, L], centres: {pulley: O, roller: C}}
        - {roll: roller, centre: C, contact: P, over: ground}
      drive: [{slider: weight, v: v1}]
  groove:
    parameters:
      u: {unit: m/s, value: 2}
    mechanism:
      points:
        O: [0, 0]
        C: polar(O, R, 90*deg)
        M: polar(C, R, alpha)
      links: {ground: [O], disc: [O, C], ball: [M]}
      joints: [{slider: ball, guide: disc, centre: C}]
      drive: [{link: disc, omega: w, epsilon: 2}, {slider: ball, v: u}]
    figure:
      circles: [{centre: C, radius: R, link: disc}]
  plate:
    parameters:
      t: {unit: s, value: 1}
      phi: {unit: rad, formula: t^2 - 3*t}
      s: {unit: m, formula: 0.4*t^2}
    mechanism:
      points:
        O: [0, 0]
        A: [0, 0.6]
        B: [l, 0.6]
        D: [l, 0]
        M: along(A, D, s)
      links: {ground: [O], plate: [O, A, B, D], ball: [M]}
      joints: [{slider: ball, guide: plate, angle: 'direction(A, D)'}]
      drive: [{link: plate, omega: 'diff(phi, t)'}, {slider: ball, v: 'diff(s, t)'}]
    figure:
      links: {plate: {shape: plate}}
  springs:
    parameters:
      x: {unit: m, value: 0}
      q: {unit: rad, value: 0}
      c1: {unit: N/m, value: 100}
      c2: {unit: N*m, value: 100}
      m1: {unit: kg, value: 1}
      m2: {unit: kg, value: 1}
    mechanism:
      points:
        W: [-l, 0]
        A: [x, 0]
        B: polar(A, l, q - 90*deg)
      links: {ground: [W], block: [A], AB: [A, B]}
      joints: [{slider: block, guide: ground, angle: 0}]
      drive: [{slider: block, coordinate: x}, {link: AB, coordinate: q}]
      gravity: 9.81
      masses: [{point: A, mass: m1}, {point: B, mass: m2}]
      loads: [{spring: c1, between: [W, A]}]
  lever:
    parameters:
      q: {unit: rad, value: 0}
      c1: {unit: N/m, value: 100}
      c2: {unit: N*m, value: 100}
      m: {unit: kg, value: 1}
    mechanism:
      points:
        O: [0, 0]
        B: polar(O, 2*l, q)
        A: along(O, B, l)
        S: [l, 0.8]
      links: {ground: [O, S], OB: [O, A, B]}
      drive: [{link: OB, coordinate: q}]
      masses: [{point: B, mass: m}]
      loads: [{spring: c1, between: [S, A]}, {torsion_spring: c2, link: OB}]
  ring:
    parameters:
      R1: {unit: m, value: 0.2}
    mechanism:
      points:
        O: [0, 0]
        A: polar(O, R1 + r, alpha)
        P: along(O, A, R1)
        Q: along(O, A, R1 + 2*r)
      links: {ground: [O], sun: [O, P], planet: [A, Q], carrier: [O, A]}
      joints:
        - {mesh: planet, centre: A, contact: P, over: sun, over_centre: O}
        - {mesh: planet, centre: A, contact: Q, over: ground, over_centre: O}
      drive: [{link: sun, omega: w}]
  yoke:
    mechanism:
      points:
        O: [0, 0]
        A: polar(O, R, alpha)
        D: [x(A) + 0.7, 0]
      links: {ground: [O], crank: [O, A], block: [A], yoke: [D]}
      joints:
        - {slider: block, guide: yoke, angle: 90*deg}
        - {slider: yoke, guide: ground, angle: 0}
      drive: [{link: crank, omega: w}]
  incline:
    parameters:
      beta: {unit: deg, value: 25}
      F: {unit: N, value: 5}
    mechanism:
      points:
        O: [0, 0]
        A: polar(O, 0.4, 120*deg)
        B: polar(A, 1.2, 0)
        C: polar(A, 0.7, 30*deg)
      links: {ground: [O], OA: [O, A], ABC: [A, B, C], block: [B]}
      joints: [{slider: block, guide: ground, angle: beta}]
      drive: [{link: OA, omega: w}]
      loads: [{force: [F*cos(alpha), F*sin(alpha)], point: C}]
  hinted:
    parameters:
      h: {unit: m, value: 0.7}
    mechanism:
      points:
        O: [0, 0]
        Q: [0, -h]
        A: polar(O, R, alpha)
        B: along(Q, A, 1.4)
      links: {ground: [O, Q], crank: [O, A], block: [A], lever: [Q, B]}
      joints: [{slider: block, guide: lever, angle: 'direction(Q, A)'}]
      drive: [{link: crank, omega: w}]
    figure:
      points: {Q: {symbol: O_1}}
      links: {lever: {shape: slot}}
      lines: [[O, Q]]
      circles: [{centre: O, radius: R}]
      angles: [{at: Q, from: 'direction(Q, A)', to: 90*deg, symbol: '\psi'}]
      dimensions: [{between: [Q, O], symbol: h, offset: 25}]
      arrows: [{at: B, angle: 0, symbol: '\vec{P}'}]
      turns: [{link: lever, sense: -1, symbol: M_3}]
  beam:
    parameters:
      F: {unit: kN, value: 5}
      M: {unit: kN*m, value: 5}
    mechanism:
      points: {A: [0, 0], C: [2*l, 0], K: [3*l, 0], B: [5*l, 0]}
      links: {ground: [], AC: [A, C], CB: [C, K, B], roller: [B]}
      joints: [{clamp: AC, at: A}, {slider: roller, guide: ground, angle: alpha}]
      loads: [{force: [0, -F], point: K}, {moment: -M, link: AC}]
