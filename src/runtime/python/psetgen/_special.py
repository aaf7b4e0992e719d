"""The incomplete gamma and beta functions. Each gives both tails, as 1 - p would lose the smaller."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import count, islice

Tails = tuple[float, float]

_TINY = 1e-300
_MOST_TERMS = 1_000_000


def _stirling_error(n: float) -> float:
    """The logarithm of n! over Stirling's formula."""
    if n < 15:
        return math.lgamma(n + 1) - (n + 0.5) * math.log(n) + n - math.log(math.tau) / 2
    s = 1 / (n * n)
    return (1 / 12 - s * (1 / 360 - s * (1 / 1260 - s * (1 / 1680 - s / 1188)))) / n


def _deviance(k: float, mean: float) -> float:
    if mean == 0:
        return math.inf
    if abs(k - mean) > 0.1 * (k + mean):
        return k * (math.log(k) - math.log(mean)) + mean - k
    v = (k - mean) / (k + mean)
    return (k - mean) * v + 2 * k * sum(v**odd / odd for odd in range(3, 21, 2))


def poisson_term(k: float, mean: float) -> float:
    """mean^k e^-mean / k!, for any k > 0. The saddle-point form keeps its digits where k is large."""
    return math.exp(-_stirling_error(k) - _deviance(k, mean)) / math.sqrt(math.tau * k)


def binomial_term(a: float, b: float, p: float, q: float) -> float:
    """(a + b)! p^a q^b / (a! b!), for any a, b > 0 and p + q = 1."""
    n = a + b
    error = _stirling_error(n) - _stirling_error(a) - _stirling_error(b)
    return math.exp(error - _deviance(a, n * p) - _deviance(b, n * q)) * math.sqrt(n / (math.tau * a * b))


def beta_term(a: float, b: float, p: float, q: float) -> float:
    """p^a q^b / B(a, b)."""
    return binomial_term(a, b, p, q) * a * b / (a + b)


def _continued_fraction(first: float, terms: Iterator[tuple[float, float]]) -> float:
    """first + a1 / (b1 + a2 / (b2 + ...)), by Lentz's method."""
    value = c = first
    d = 0.0
    settled = 0
    for a, b in islice(terms, _MOST_TERMS):
        d = 1 / (b + a * d or _TINY)
        c = b + a / c or _TINY
        value *= c * d
        # Every other term may be tiny long before the end.
        settled = settled + 1 if abs(c * d - 1) < 1e-15 else 0
        if settled == 2:
            return value
    raise ValueError("the parameters of the distribution are too large")


def gamma_tails(a: float, x: float) -> Tails:
    front = poisson_term(a, x)
    if front == 0:
        return (0.0, 1.0) if x < a else (1.0, 0.0)
    if x > a + 1:
        terms = ((n * (a - n), x - a + 2 * n + 1) for n in count(1))
        upper = a * front / _continued_fraction(x - a + 1, terms)
        return 1 - upper, upper
    total = term = 1.0
    while term > total * 1e-17:
        a += 1
        term *= x / a
        total += term
    return front * total, 1 - front * total


def _lower_beta(a: float, b: float, p: float, q: float) -> float:
    def terms() -> Iterator[tuple[float, float]]:
        for m in count():
            yield -(a + m) * (a + b + m) * p / ((a + 2 * m) * (a + 2 * m + 1)), 1
            yield (m + 1) * (b - m - 1) * p / ((a + 2 * m + 1) * (a + 2 * m + 2)), 1

    front = beta_term(a, b, p, q) / a
    return front and front / _continued_fraction(1, terms())


def beta_tails(a: float, b: float, p: float, q: float) -> Tails:
    """Below and above p, where q is 1 - p."""
    if p < (a + 1) / (a + b + 2):
        lower = _lower_beta(a, b, p, q)
        return lower, 1 - lower
    upper = _lower_beta(b, a, q, p)
    return 1 - upper, upper
