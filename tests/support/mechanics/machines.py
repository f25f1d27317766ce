"""Small machines whose motion can be worked out by hand. Each function gives a problem file's text."""

from tests.support.samples import HEAD

G = 9.8
RATIO = "a: {formula: 'reduced_force(block)/reduced_mass(block)', unit: m/s^2}"


def _parameters(units, given):
    """A text stands as the parameter's source, and anything else as its value."""
    sources = {name: each if isinstance(each, str) else f"value: {each}" for name, each in given.items()}
    entries = "".join(f"  {name}: {{unit: '{units[name]}', {source}}}\n" for name, source in sources.items())
    return f"{HEAD}parameters:\n  g: {{unit: m/s^2, value: {G}}}\n{entries}"


def slope(answers=RATIO, drive="v: 0", m=60, alpha=13, f=0.2):
    """A block on a rough slope. Forwards is downhill."""
    units = {"m": "kg", "alpha": "deg", "f": ""}
    return f"""{_parameters(units, {"m": m, "alpha": alpha, "f": f})}mechanism:
  points: {{A: [0, 0]}}
  links: {{ground: [], block: [A]}}
  joints: [{{slider: block, guide: ground, angle: -alpha}}]
  drive: [{{slider: block, {drive}}}]
  gravity: g
  masses: [{{point: A, mass: m}}]
  loads: [{{friction: f*m*g*cos(alpha), slider: block}}]
answers: {{{answers}}}
"""


def pulley(answers=RATIO, drive="{slider: block, v: 0}", loads="", *, side=1, m1=4, m2=2, r=0.1, big=0.1):
    """`block` hangs from r on the left, and `other` from `big` on the right, or with side −1 on the left."""
    units = {"m1": "kg", "m2": "kg", "r": "m", "R": "m"}
    return f"""{_parameters(units, {"m1": m1, "m2": m2, "r": r, "R": big})}mechanism:
  points: {{O: [0, 0], K: [-r, 0], L: [{side}*R, 0], A: [-r, -1], B: [{side}*R, -0.7]}}
  links: {{ground: [O], block: [A], pulley: [O, K, L], other: [B]}}
  joints:
    - {{slider: block, guide: ground, angle: -90*deg}}
    - {{slider: other, guide: ground, angle: -90*deg}}
    - {{rope: [block, pulley], ends: [A, K], centres: {{pulley: O}}}}
    - {{rope: [pulley, other], ends: [L, B], centres: {{pulley: O}}}}
  drive: [{drive}]
  gravity: g
  masses: [{{point: A, mass: m1}}, {{point: B, mass: m2}}]
  loads: [{loads}]
answers: {{{answers}}}
"""


def train_on_a_slope(answers=RATIO, *, forwards="-alpha", lower=0.1, upper=0.3, alpha=30):
    """Two blocks of 2 kg on a slope, joined by a rope. `lower` and `upper` are coefficients of friction."""
    units = {"alpha": "deg", "f1": "", "f2": "", "m": "kg"}
    return f"""{_parameters(units, {"alpha": alpha, "f1": lower, "f2": upper, "m": 2})}mechanism:
  points: {{B: [0, 0], A: 'polar(B, 1, -alpha)'}}
  links: {{ground: [], block: [A], other: [B]}}
  joints:
    - {{slider: block, guide: ground, angle: {forwards}}}
    - {{slider: other, guide: ground, angle: -alpha}}
    - {{rope: [block, other], ends: [A, B]}}
  drive: [{{slider: block, v: 0}}]
  gravity: g
  masses: [{{point: A, mass: m}}, {{point: B, mass: m}}]
  loads: [{{friction: f1*m*g*cos(alpha), slider: block}}, {{friction: f2*m*g*cos(alpha), slider: other}}]
answers: {{{answers}}}
"""


def roller(answers=RATIO, m1=3, m2=10, alpha=0):
    """`block` hangs from a pulley, and draws a cylinder by its axle along a track that falls by alpha."""
    units = {"m1": "kg", "m2": "kg", "alpha": "deg", "R": "m"}
    return f"""{_parameters(units, {"m1": m1, "m2": m2, "alpha": alpha, "R": 0.2})}mechanism:
  points:
    O: [0, 0]
    K: polar(O, R, 90*deg - alpha)
    L: [R, 0]
    A: [R, -1]
    C: polar(K, 1, pi - alpha)
    P: polar(C, R, -90*deg - alpha)
  links: {{ground: [O], block: [A], pulley: [O, K, L], roller: [C]}}
  joints:
    - {{slider: block, guide: ground, angle: -90*deg}}
    - {{roll: roller, centre: C, contact: P, over: ground}}
    - {{rope: [block, pulley], ends: [A, L], centres: {{pulley: O}}}}
    - {{rope: [pulley, roller], ends: [K, C], centres: {{pulley: O}}}}
  drive: [{{slider: block, v: 0}}]
  gravity: g
  masses: [{{point: A, mass: m1}}, {{link: roller, point: C, mass: m2, inertia: m2*R^2/2}}]
answers: {{{answers}}}
"""


def crank(answers="aA: {formula: a(A), unit: m/s^2}", eps=3, w=8, length=0.6, rest=""):
    units = {"OA": "m", "w": "rad/s", "eps": "rad/s^2"}
    return f"""{_parameters(units, {"OA": length, "w": w, "eps": eps})}mechanism:
  points: {{O: [0, 0], A: 'polar(O, OA, 30*deg)'}}
  links: {{ground: [O], OA: [O, A]}}
  drive: [{{link: OA, omega: w, epsilon: eps}}]
answers: {{{answers}}}
{rest}"""
