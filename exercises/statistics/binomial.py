import json
import math
import random

seed = #< SEED >#
random.seed(seed)

n = random.randint(6, 12)
k = random.randint(2, 4)
p = random.choice([0.2, 0.25, 0.3, 0.35, 0.4])
drawn = {"n": n, "k": k, "p": p}

#< #exercise >#
print(json.dumps({
    "id": "#< ID >#",
    "seed": seed,
    "context": f"Each of {n} seeds sprouts with probability ${p}$, independently of the others. "
               "Let $X$ be the number that sprout.",
    "questions": [f"Find $P(X = {k})$.", "Find the expected value of $X$.", "Name the distribution of $X$."],
    "random": drawn,
}))
#< /exercise >#

#< #solution >#
exactly = math.comb(n, k) * p**k * (1 - p) ** (n - k)
print(json.dumps({
    "id": "#< ID >#",
    "seed": seed,
    "solutions": [
        f"{exactly:.3f}",
        f"{n * p:.2f}",
        rf"$X$ is binomial with $n = {n}$ and $p = {p}$. So $P(X = k) = \binom{{n}}{{k}} p^k (1-p)^{{n-k}}$ and $E[X] = np$.",
    ],
    "random": drawn,
}))
#< /solution >#
