"""Writes a value that has no closed form as a chain of short formulas, through auxiliary quantities."""

from collections import Counter
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction

from problems.algebra.plain_steps import literal_step, plain_steps, with_numbers_folded
from problems.algebra.sample_values import LetterScope, SampleValues
from problems.algebra.trees import TooLarge, product_of, sum_of, terms_of, weight
from problems.errors import ProblemError
from problems.formulas.graph import Graph, Node, steps_of
from problems.formulas.recording import record
from problems.formulas.tree import Name, Negation, Number, Operation, Tree

# In one solution. A longer chain would be of no use to a reader.
MAX_AUXILIARIES = 120
_MAX_STEPS = 3000
# A part gets a name from this weight: if it is needed again, and if it is needed only once.
_REPEATED, _SINGLE = 4.5, 24


@dataclass(frozen=True)
class Chain:
    """A formula with the auxiliary quantities that it brings in.

    `tree` uses the names of `definitions` and of earlier chains. A definition uses only earlier ones.
    """

    definitions: dict[str, Tree]
    tree: Tree


class Stepwise:
    """The chains of one solution, which share their auxiliary quantities. The given data are numbers in SI.

    An auxiliary quantity's name is its LaTeX: the one that `symbols` has for it, or `stem` with a number.
    """

    def __init__(
        self, samples: SampleValues, letters: list[str], stem: str, symbols: Mapping[Node, str]
    ) -> None:
        self._samples, self._letters, self._stem, self._symbols = samples, letters, stem, symbols
        self._graph, self._scope = Graph(), LetterScope(letters)
        self._named: dict[Node, Tree] = {}
        self._results: dict[Node, Tree] = {}
        self._numbered = 0
        self.names: set[str] = set()

    def chain(self, value: Node) -> Chain | None:
        """The value's chain; None if it would be too long, or a step has no formula."""
        if value in self._results:
            return Chain({}, self._results[value])
        if len(steps := steps_of([value])) > _MAX_STEPS or len(self.names) >= MAX_AUXILIARIES:
            return None
        named, numbered = dict(self._named), self._numbered
        with suppress(TooLarge, ProblemError):
            chain = self._written(self._plain(value), self._symbols_among(set(steps)))
            if len(self.names) + len(chain.definitions) <= MAX_AUXILIARIES and self._agrees(chain, value):
                self.names.update(chain.definitions)
                self._results[value] = chain.tree
                return chain
        self._named, self._numbered = named, numbered
        return None

    def _agrees(self, chain: Chain, value: Node) -> bool:
        """Whether the chain, read back formula by formula, has the value at every sample point."""
        for name, tree in chain.definitions.items():
            self._scope.defined[name] = record(tree, self._scope)
        return self._samples.has_values_of(record(chain.tree, self._scope), value)

    def _plain(self, value: Node) -> Node:
        return with_numbers_folded(plain_steps(value, self._samples, self._letters, self._graph))

    def _symbols_among(self, steps: set[Node]) -> dict[Node, tuple[str, bool]]:
        """By plain step: its symbol, and whether the step is the opposite of what that stands for."""
        found: dict[Node, tuple[str, bool]] = {}
        for node, symbol in self._symbols.items():
            if _unsigned(node) in steps:
                plain = self._plain(node)
                found.setdefault(_unsigned(plain), (symbol, plain.operation == "negate"))
        return found

    def _written(self, value: Node, symbols: Mapping[Node, tuple[str, bool]]) -> Chain:
        steps = steps_of([value], known=self._named)
        uses = Counter(_unsigned(part) for s in steps if s.operation != "negate" for part in set(s.operands))
        trees = dict(self._named)
        definitions: dict[str, Tree] = {}
        for step in steps:
            tree = trees[step] = _tidy_step(step, [trees[operand] for operand in step.operands])
            if step.operation == "negate" or not step.operands or weight(tree) < 2:
                continue
            if step in symbols:
                name, is_opposite = symbols[step]
            elif uses[step] and weight(tree) >= (_REPEATED if uses[step] > 1 else _SINGLE):
                self._numbered += 1
                name, is_opposite = f"{self._stem}_{{{self._numbered}}}", _is_negative(tree)
            else:
                continue
            definitions[name] = _opposite(tree) if is_opposite else tree
            trees[step] = self._named[step] = Negation(Name(name)) if is_opposite else Name(name)
        return Chain(definitions, trees[value])


def _unsigned(step: Node) -> Node:
    return step.operands[0] if step.operation == "negate" else step


def _is_negative(tree: Tree) -> bool:
    return all(isinstance(term, Negation) for term in terms_of(tree))


def _opposite(tree: Tree) -> Tree:
    return sum_of(term.operand if isinstance(term, Negation) else Negation(term) for term in terms_of(tree))


def _tidy_step(step: Node, parts: list[Tree]) -> Tree:
    """A step's tree with no double signs, no fractions within fractions, and numbers in front."""
    match step.operation, parts:
        case "negate", [a]:
            return _opposite(a)
        case "+", [a, b]:
            return sum_of([b, a])
        case "-", [a, b]:
            return sum_of([a, _opposite(b)])
        case "*" | "/", [a, b]:
            return product_of(*_fraction(Operation(step.operation, a, b)))
    return literal_step(step, parts)


def _fraction(tree: Tree) -> tuple[Fraction, list[Tree], list[Tree]]:
    """The number, the factors above the line and those below."""
    match tree:
        case Number(value):
            return Fraction(str(value)), [], []
        case _ if _is_negative(tree):
            number, above, below = _fraction(_opposite(tree))
            return -number, above, below
        case Operation("*" | "/" as sign, left, right):
            (p, above, below), (q, over, under) = _fraction(left), _fraction(right)
            if sign == "*":
                return p * q, above + over, below + under
            if q:
                return p / q, above + under, below + over
    return Fraction(1), [tree], []
