"""Six distributions with the names and arguments of `scipy.stats`, for one number at a time."""

from __future__ import annotations

import math
import struct
from collections.abc import Callable
from functools import partial
from types import SimpleNamespace
from typing import Any

from ._special import Tails, beta_tails, beta_term, binomial_term, gamma_tails, poisson_term

__all__ = ["binom", "chi2", "f", "norm", "poisson", "t"]

#: Up to here, binomial probabilities are multiplied out, so that 5/16 is 0.3125 and rounds as it should.
_FEW_TRIALS = 60


def _first(is_reached: Callable[[int], bool], low: int, high: int) -> int:
    while low < high:
        middle = (low + high) // 2
        low, high = (low, middle) if is_reached(middle) else (middle + 1, high)
    return low


def _nth_float(n: int) -> float:
    return float(struct.unpack("<d", struct.pack("<q", n))[0])


def _first_float(is_reached: Callable[[float], bool]) -> float:
    """Positive floats are in the order of their bits, so 63 halvings find any of them."""
    return _nth_float(_first(lambda n: is_reached(_nth_float(n)), 1, 0x7FF << 52))


class _Shape:
    """A distribution before it is shifted and scaled. Its methods get finite values, from `lowest` on."""

    lowest = 0.0
    is_valid = True

    def density(self, x: float) -> float:
        raise NotImplementedError

    def tails(self, x: float) -> Tails:
        raise NotImplementedError

    def quantile(self, below: float, above: float) -> float:
        if below == 0 or above == 0:
            return math.inf if below else self.lowest
        if below < above:
            return _first_float(lambda x: self.tails(x)[0] >= below)
        return _first_float(lambda x: self.tails(x)[1] <= above)


class _Symmetric(_Shape):
    lowest = -math.inf

    def quantile(self, below: float, above: float) -> float:
        if below == above:
            return 0.0
        return -super().quantile(above, below) if below < above else super().quantile(below, above)


class _Counts(_Shape):
    highest = math.inf

    def quantile(self, below: float, above: float) -> float:
        if below == 0 or above == 0:
            return self.highest if below else -1.0

        def is_reached(k: int) -> bool:
            lower, upper = self.tails(k)
            return lower >= below or upper <= above if above > 1e-9 else upper <= above

        high = 1
        while not is_reached(high):
            high *= 2
        return float(_first(is_reached, 0, high))


class _Normal(_Symmetric):
    def density(self, x: float) -> float:
        return math.exp(-x * x / 2) / math.sqrt(math.tau)

    def tails(self, x: float) -> Tails:
        return math.erfc(-x / math.sqrt(2)) / 2, math.erfc(x / math.sqrt(2)) / 2


def _shares(odds: float) -> Tails:
    return (1.0, 0.0) if odds == math.inf else (odds / (1 + odds), 1 / (1 + odds))


def _density_at_zero(df: float, for_two: float) -> float:
    return math.inf if df < 2 else for_two if df == 2 else 0.0


class _Student(_Symmetric):
    def __init__(self, df: float) -> None:
        self.df, self.is_valid = df, df > 0

    def density(self, x: float) -> float:
        peak = beta_term(0.5, self.df / 2, *_shares(1 / self.df))
        return peak * math.exp((self.df + 1) / 2 * (math.log1p(1 / self.df) - math.log1p(x * x / self.df)))

    def tails(self, x: float) -> Tails:
        tail = beta_tails(0.5, self.df / 2, *_shares(x * x / self.df))[1] / 2
        return (tail, 1 - tail) if x < 0 else (1 - tail, tail)


class _ChiSquare(_Shape):
    def __init__(self, df: float) -> None:
        self.df, self.is_valid = df, 0 < df < math.inf

    def density(self, x: float) -> float:
        return poisson_term(self.df / 2, x / 2) * self.df / 2 / x if x else _density_at_zero(self.df, 0.5)

    def tails(self, x: float) -> Tails:
        return gamma_tails(self.df / 2, x / 2)


class _Fisher(_Shape):
    def __init__(self, dfn: float, dfd: float) -> None:
        self.a, self.b, self.is_valid = dfn / 2, dfd / 2, 0 < dfn < math.inf and 0 < dfd < math.inf

    def density(self, x: float) -> float:
        if x == 0:
            return _density_at_zero(2 * self.a, 1.0)
        return beta_term(self.a, self.b, *_shares(x * self.a / self.b)) / x

    def tails(self, x: float) -> Tails:
        return beta_tails(self.a, self.b, *_shares(x * self.a / self.b))


class _Binomial(_Counts):
    def __init__(self, n: float, p: float) -> None:
        self.highest, self.p, self.is_valid = n, p, n >= 0 and n.is_integer() and 0 <= p <= 1

    def density(self, x: float) -> float:
        n, p = self.highest, self.p
        if x % 1 or x > n:
            return 0.0
        if n <= _FEW_TRIALS or x in (0, n):
            return math.comb(int(n), int(x)) * math.pow(p, x) * math.pow(1 - p, n - x)
        return binomial_term(x, n - x, p, 1 - p)

    def tails(self, x: float) -> Tails:
        k, n = int(x) + 1, int(self.highest)
        if k > n:
            return 1.0, 0.0
        if n > _FEW_TRIALS:
            return beta_tails(n - k + 1, k, 1 - self.p, self.p)
        terms = [self.density(each) for each in range(n + 1)]
        return min(1.0, math.fsum(terms[:k])), min(1.0, math.fsum(terms[k:]))


class _Poisson(_Counts):
    def __init__(self, mu: float) -> None:
        self.mu, self.is_valid = mu, 0 <= mu < math.inf

    def density(self, x: float) -> float:
        return 0.0 if x % 1 else poisson_term(x, self.mu) if x else math.exp(-self.mu)

    def tails(self, x: float) -> Tails:
        upper, lower = gamma_tails(int(x) + 1, self.mu)
        return lower, upper


#: A shape, its `loc` and its `scale`.
_Placed = tuple[_Shape, Any, Any]


class _Distribution:
    """As in SciPy, impossible parameters give nan."""

    def __init__(self, name: str, place: Callable[..., _Placed]) -> None:
        # Python's message about a missing argument has this name.
        place.__qualname__ = place.__name__ = name
        self._place = place

    def __call__(self, *args: Any, **named: Any) -> SimpleNamespace:
        """The distribution with these parameters, as in `norm(100, 15).cdf(130)`."""
        self._place(*args, **named)

        def frozen(name: str, value: Any) -> Any:
            return getattr(self, name)(value, *args, **named)

        return SimpleNamespace(**{name: partial(frozen, name) for name in dir(self) if name[0] != "_"})

    def _standard(self, x: Any, args: Any, named: Any) -> tuple[_Shape, float, float]:
        shape, loc, scale = self._place(*args, **named)
        is_valid = shape.is_valid and scale > 0
        return shape, (float(x) - float(loc)) / float(scale) if is_valid else math.nan, float(scale)

    def _density(self, x: Any, args: Any, named: Any) -> float:
        shape, z, scale = self._standard(x, args, named)
        if math.isnan(z):
            return z
        return 0.0 if math.isinf(z) or z < shape.lowest else shape.density(z) / scale

    def _tails(self, x: Any, args: Any, named: Any) -> Tails:
        shape, z, _ = self._standard(x, args, named)
        if math.isnan(z):
            return z, z
        if math.isinf(z) or z < shape.lowest:
            return float(z > 0), float(z < 0)
        return shape.tails(z)

    def _quantile(self, below: float, above: float, args: Any, named: Any) -> float:
        shape, loc, scale = self._place(*args, **named)
        if not (shape.is_valid and scale > 0 and below >= 0 and above >= 0):
            return math.nan
        return float(loc) + float(scale) * shape.quantile(below, above)

    def ppf(self, q: Any, *args: Any, **named: Any) -> float:
        return self._quantile(float(q), 1 - float(q), args, named)

    def isf(self, q: Any, *args: Any, **named: Any) -> float:
        return self._quantile(1 - float(q), float(q), args, named)


class _Continuous(_Distribution):
    def pdf(self, x: Any, *args: Any, **named: Any) -> float:
        return self._density(x, args, named)

    def cdf(self, x: Any, *args: Any, **named: Any) -> float:
        return self._tails(x, args, named)[0]

    def sf(self, x: Any, *args: Any, **named: Any) -> float:
        return self._tails(x, args, named)[1]


class _Discrete(_Distribution):
    def pmf(self, k: Any, *args: Any, **named: Any) -> float:
        return self._density(k, args, named)

    def cdf(self, k: Any, *args: Any, **named: Any) -> float:
        return self._tails(k, args, named)[0]

    def sf(self, k: Any, *args: Any, **named: Any) -> float:
        return self._tails(k, args, named)[1]


norm = _Continuous("norm", lambda loc=0, scale=1: (_Normal(), loc, scale))
t = _Continuous("t", lambda df, loc=0, scale=1: (_Normal() if df > 1e15 else _Student(float(df)), loc, scale))
chi2 = _Continuous("chi2", lambda df, loc=0, scale=1: (_ChiSquare(float(df)), loc, scale))
f = _Continuous("f", lambda dfn, dfd, loc=0, scale=1: (_Fisher(float(dfn), float(dfd)), loc, scale))
binom = _Discrete("binom", lambda n, p, loc=0: (_Binomial(float(n), float(p)), loc, 1))
poisson = _Discrete("poisson", lambda mu, loc=0: (_Poisson(float(mu)), loc, 1))
