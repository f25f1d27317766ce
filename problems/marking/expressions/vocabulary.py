"""The names that an answer to a scheme may hold, in every spelling."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from problems.algebra.closed_forms import ClosedForm
from problems.definition.scheme import Scheme
from problems.formulas.letters import FROM_CYRILLIC, FROM_GREEK
from problems.formulas.symbols import symbol_of
from problems.formulas.tree import Name, functions_in
from problems.marking.expressions.parsing.notation import GREEK, plain_formula
from problems.marking.expressions.roles import dimensions_in, role_of
from problems.marking.spelling import TYPED_FUNCTIONS
from problems.solver.plan import Plan

# No parameter can have these names.
PI, EULER, DEGREE, RADIAN = r"\pi", r"\e", "°", r"\rad"

_CONSTANTS = {"pi": PI, "Pi": PI, "π": PI, "пи": PI, "e": EULER, "deg": DEGREE, "град": DEGREE}
_FUNCTIONS = TYPED_FUNCTIONS | {"frac": "frac"}
_FUNCTIONS |= {"Arc" + name.capitalize(): "a" + name for name in ("sin", "cos", "tan", "cot")}
_RARE_FUNCTIONS = ("lg", "sh", "ch", "th", "sec", "csc")
_LOOK_ALIKES = FROM_CYRILLIC | FROM_GREEK | str.maketrans("УміοɸøØ∅ɑßɛєѡ", "Ymioφφφφαβεεω")
_RATE_MARKS = {1: ("'", "dot"), 2: ("''", "ddot", "dotdot")}

# These spellings hold only where they cannot be read as the problem's own symbols.
_FALLBACK_CONSTANTS = dict.fromkeys(["PI", "Π", "П", "п", "Пи", "ПИ"], PI)
_FALLBACK_CONSTANTS |= dict.fromkeys(["Degree", "degree", "degrees"], DEGREE) | {"rad": RADIAN, "рад": RADIAN}
_FALLBACK_RATES = {
    1: ("d{}", "D{}", "dot{}", "{}d", "{}_t"),
    2: ("dd{}", "d2{}", "D2{}", "ddot{}", "{}dd", "{}_tt"),
}
_SAME_SHAPE = "φψθcopsuvwxzkl"
_GREEK_NAME = "|".join(word for names in GREEK.values() for word in names.split() if len(word) > 1)


@dataclass(frozen=True)
class Symbol:
    """A symbol's button, which shows `latex` and inserts `typed`."""

    name: str
    latex: str
    typed: str


@dataclass(frozen=True)
class Meaning:
    name: str
    is_function: bool = False


class Vocabulary:
    """The symbols, constants and functions of a scheme, by their spellings.

    A parameter's own name means that parameter, whatever else is spelled the same way.
    """

    def __init__(self, scheme: Scheme) -> None:
        # A parameter that only works an answer out would be that answer in one letter.
        whole = {answer.formula.tree for answer in scheme.answers.values()}
        kept = [name for name, p in scheme.parameters.items() if not (p.formula and Name(name) in whole)]
        self.names = dict.fromkeys([*kept, *scheme.rates])
        self.dimensions = dimensions_in(scheme)
        trees = [*whole, *(p.formula.tree for p in scheme.parameters.values() if p.formula)]
        self.authors_functions = {_FUNCTIONS.get(function) for function in functions_in(*trees)}
        self.latex = {name: ClosedForm.of([name], scheme).latex for name in self.names}
        self.roles = {n: role_of(_unspaced(self.latex[n]), self.dimensions.get(n)) for n in self.names}
        self.angles = {name for name in kept if self.roles[name] == "angle"}
        self._spelled: dict[str, set[Meaning]] = {}
        self._add({(form, Meaning(name)) for name in self.names for form in self._printed(name)})
        self._add({(form, Meaning(name)) for name in self.names for form in self._spellings(name)})
        self._add({(form, Meaning(name)) for form, name in _CONSTANTS.items()})
        self._add(set(self._functions()))
        self._add({(form, meaning) for form, meaning in self._fallbacks() if not self._is_product(form)})
        self._starts = {
            form[:end] for form in (*self._spelled, *map(folded, self.names)) for end in range(len(form) + 1)
        }
        derived = {name for name, parameter in scheme.parameters.items() if parameter.formula}
        self.symbols = [Symbol(n, self.latex[n], self._typed(n)) for n in self.names if n not in derived]

    @classmethod
    def of(cls, plan: Plan) -> "Vocabulary":
        return plan.kept("vocabulary", lambda: cls(plan.scheme))

    def meanings(self, piece: str) -> set[Meaning]:
        if piece in self.names:
            return {Meaning(piece)}
        return set() if "_" in (piece[0], piece[-1]) else self._spelled.get(folded(piece), set())

    def may_start(self, piece: str) -> bool:
        return folded(piece) in self._starts

    def is_symbol(self, piece: str) -> bool:
        return any(meaning.name in self.names and not meaning.is_function for meaning in self.meanings(piece))

    def _add(self, spellings: set[tuple[str, Meaning]]) -> None:
        """Adds spellings. One that was added earlier keeps its meaning."""
        taken = set(self._spelled)
        for form, meaning in spellings:
            if folded(form) not in taken:
                self._spelled.setdefault(folded(form), set()).add(meaning)

    def _functions(self) -> Iterator[tuple[str, Meaning]]:
        for spelling, name in _FUNCTIONS.items():
            for form in (spelling, spelling.capitalize(), spelling.upper()):
                # Where l and g are symbols, `lg` is their product far more often than a logarithm.
                is_rare = spelling in _RARE_FUNCTIONS or form != spelling
                if not (is_rare and all(map(self.is_symbol, form))):
                    yield form, Meaning(name, is_function=True)

    def _fallbacks(self) -> Iterator[tuple[str, Meaning]]:
        """Rarer spellings: a programmer's dphi, vo or υ0 for v0, and a capital for a small letter."""
        yield from ((form, Meaning(name)) for form, name in _FALLBACK_CONSTANTS.items())
        if self.is_symbol("n"):
            yield "п", next(iter(self.meanings("n")))
        for name in self.names:
            for form in self._spellings(name):
                plain = form.replace("'", "")
                forms = [
                    form,
                    *(rate.format(plain) for rate in _FALLBACK_RATES.get(len(form) - len(plain), ())),
                ]
                forms += [form[:-1] + "o"] if re.fullmatch(r"\D+0", form) else []
                forms += ["υ" + form[1:]] if form[0] == "v" else []
                if form[0].lower() in _SAME_SHAPE + "ф" or re.match(_GREEK_NAME, form):
                    forms += [form[0].swapcase() + form[1:], form.upper() if len(plain) > 1 else form]
                yield from ((each, Meaning(name)) for each in forms if each != form)

    def _is_product(self, form: str) -> bool:
        """Whether the text can be parted into names that are known already."""
        text, ends = folded(form), {0}
        for end in range(1, len(text) + 1):
            if any(text[start:end] in self._spelled for start in ends):
                ends.add(end)
        return len(text) in ends

    def _printed(self, name: str) -> set[str]:
        return {name, _unspaced(self.latex[name])}

    def _spellings(self, name: str) -> set[str]:
        forms = self._printed(name) | {_unspaced(symbol_of(name))}
        for form in list(forms):
            if rate := re.fullmatch("([^']+)('{1,2})([^']*)", form):
                letter, primes, index = rate.groups()
                for mark in _RATE_MARKS[len(primes)]:
                    forms |= {letter + mark + index, letter + index + mark}
        for letter, names in GREEK.items():
            forms |= {f.replace(letter, word) for f in forms if letter in f for word in names.split()}
        return forms

    def _typed(self, name: str) -> str:
        form = re.sub("_(?=[0-9])", "", _unspaced(self.latex[name]))
        return form if re.fullmatch(r"[\w']+", form) and self.meanings(form) == {Meaning(name)} else name


def folded(piece: str) -> str:
    return piece.translate(_LOOK_ALIKES).replace("_", "")


def _unspaced(latex: str) -> str:
    return re.sub("[ {}]", "", plain_formula(latex))
