import json
import random

seed = #< SEED >#
random.seed(seed)
a, b = random.randint(12, 99), random.randint(3, 9)
common = {"id": "#< ID >#", "seed": seed, "random": {"a": a, "b": b}}

#< #exercise >#
print(json.dumps({**common, "context": rf"Compute ${a} \times {b}$.", "questions": []}))
#< /exercise >#

#< #solution >#
print(json.dumps({**common, "solutions": a * b}))
#< /solution >#
