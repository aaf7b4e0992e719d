"""Seeds every generator of random numbers, and keeps later calls without a seed reproducible."""

from __future__ import annotations

import random
import sys
from typing import Any

_original_seed = random.Random.seed
# Stands in for the system's entropy. It is a stream of its own, so the author's draws are not moved.
_entropy = random.Random(0)


def _seed(self: random.Random, a: Any = None, version: int = 2) -> None:
    _original_seed(self, _entropy.getrandbits(128) if a is None else a, version)


def install() -> None:
    module: Any = random
    module.Random.seed = _seed
    module.seed = module._inst.seed


def seed_everything(seed: int) -> None:
    _entropy.seed(f"entropy {seed}")
    random.seed(seed)
    if "numpy" in sys.modules:
        numpy_random = sys.modules["numpy"].random
        # NumPy takes all its entropy through this one name.
        numpy_random.bit_generator.randbits = _entropy.getrandbits
        numpy_random.seed(seed)
    if "sympy.core.random" in sys.modules:
        sys.modules["sympy.core.random"].seed(seed)
