"""Release 0.1's functions for reading answers in letters."""

from problems.marking.expressions.parsing.rates import with_primes


def with_primes_for_time(text: str) -> str:
    """dφ/dt is φ′ and φ(t) is φ, in a problem that has no symbol t."""
    return with_primes(text, bool, bool)
