"""mutate.py MATCHA FILE: damaged core is refused, or else the stepper runs it without getting stuck."""

import collections
import random
import re
import subprocess
import sys

from generate import program

SEEDS, MUTANTS_EACH, DEPTH = 10, 15, 3
# A word is replaced by another of its group, which mostly keeps the text well formed, and so lets it reach lint.
GROUPS = [
    ["Int", "Bool", "Age", "Type"],
    ["Wrap", "[]", "Is", "Some", "Store", "Element"],
    ["sym", "left", "right", ""],
    ["nominal", "representational", "phantom"],
    ["True", "False", "0", "_"],
    ["'True", "'False"],
    ["IfTrue", "IfElse", "ElementList"],
    ["->", "->>", "=>"],
    ["~#", "~R#"],
    ["a", "b"],
    ["intAdd", "intLt"],
]
matcha, path = sys.argv[1:]


def mutate(text, choices):
    words = list(re.finditer(r"[\w']+|\[\]|~R?#|->>?|\|> \(\w+ \w+\)", text))
    while True:
        word = choices.choice(words)
        variables = [w[0] for w in words if re.fullmatch(r"[a-z]+\d+", w[0])]
        groups = [g for g in GROUPS + [variables] if word[0] in g] or ([[""]] if word[0].startswith("|>") else [])
        replacement = choices.choice(groups[0]) if groups else word[0]
        if replacement != word[0]:
            return text[:word.start()] + replacement + text[word.end():]


outcomes = collections.Counter()
for seed in range(SEEDS):
    source, choices = program(seed, 1, DEPTH), random.Random(seed)
    for _ in range(MUTANTS_EACH):
        with open(path, "w") as file:
            file.write(mutate(source, choices))
        result = subprocess.run([matcha, "step", path, "test0"], capture_output=True, text=True)
        code = re.search(r"error\[([a-z-]+)\]", result.stderr)
        assert result.returncode == (1 if code else 0), f"{path}: status {result.returncode}\n{result.stderr}"
        outcomes[code[1] if code else "ran"] += 1
print(outcomes)
assert outcomes["ill-typed-core"] > SEEDS * MUTANTS_EACH / 2 and outcomes["ran"] > 0
