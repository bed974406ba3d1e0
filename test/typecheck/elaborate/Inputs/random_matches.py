"""random_matches.py SEED STEM: write STEM.hs, with its warnings marked, and the STEM.stdout that it must print.

A value or pattern is a tuple of a constructor and its fields. None is the undefined value.
"""

import itertools
import random
import sys

TYPES = {
    "Bool": {"False": [], "True": []},
    "Int": {"0": [], "1": [], "2": []},
    "Pair": {"Pair": ["Bool", "Int"]},
    "Wrap": {"Wrap": ["Choice"]},
    "Choice": {"One": ["Bool"], "None": [], "Two": ["Pair", "Bool"]},
}
HEADER = """import Control.Exception
data Pair = Pair Bool Int
data Choice = One Bool | None | Two Pair Bool
newtype Wrap = Wrap Choice
attempt :: Int -> IO ()
attempt n = (print $! n) `catches` [Handler (\\(PatternMatchFail m) -> putStrLn (words m !! 1)),
                                    Handler (\\(ErrorCall _) -> putStrLn "undefined")]"""


class Diverges(Exception):
    pass


def all_values(kind):
    return [(name, *fields) for name, kinds in TYPES[kind].items()
            for fields in itertools.product(*map(all_values, kinds))]


def random_value(kind):
    if random.random() < 0.12:
        return None
    name = random.choice(list(TYPES[kind]))
    return (name, *map(random_value, TYPES[kind][name]))


def random_pattern(kind, names):
    roll = random.random()
    if roll < 0.25:
        return ("_",)
    if roll < 0.45:
        return (random.choice(["!", "~", f"x{next(names)}@"]), random_pattern(kind, names))
    # No pattern names the last integer, which stands for all the others.
    name = random.choice([name for name in TYPES[kind] if name != "2"])
    return (name, *(random_pattern(field, names) for field in TYPES[kind][name]))


def show(tree):
    if tree is None:
        return "undefined"
    head, *parts = tree
    space = "" if head[-1] in "!~@" else " "
    return f"({head}{space}{' '.join(map(show, parts))})" if parts else head


def matches(pattern, value):
    head, *parts = pattern
    if head in "_~":
        return True
    if head.endswith("@"):
        return matches(parts[0], value)
    if head == "Wrap":
        return matches(parts[0], value and value[1])
    if value is None or (head == "!" and value == ("Wrap", None)):
        raise Diverges
    if head == "!":
        return matches(parts[0], value)
    return head == value[0] and all(map(matches, parts, value[1:]))


def chosen(rows, values, guards_hold):
    for index, (patterns, guarded) in enumerate(rows):
        if all(map(matches, patterns, values)) and (guards_hold or not guarded):
            return index
    return None


def outcome(rows, values, guards_hold):
    try:
        index = chosen(rows, values, guards_hold)
    except Diverges:
        return "undefined"
    return "Non-exhaustive" if index is None else str(index)


def definition(name, kinds, rows):
    reached = set()
    for values in itertools.product(*map(all_values, kinds)):
        last = chosen(rows, values, guards_hold=False)
        reached.add(last)
        reached.update(index for index, (patterns, _) in enumerate(rows[:last]) if all(map(matches, patterns, values)))
    yield f"{name} :: Bool -> {' -> '.join(kinds)} -> Int"
    for index, (patterns, guarded) in enumerate(rows):
        marks = " -- warning: incomplete-patterns" if index == 0 and None in reached else ""
        marks += "" if index in reached else " -- warning: overlapping-patterns"
        yield f"{name} holds {' '.join(map(show, patterns))} {'| holds ' * guarded}= {index}{marks}"


def main(seed, stem):
    random.seed(seed)
    source, calls, output = [HEADER], [], []
    for number in range(40):
        kinds = random.choices(list(TYPES), k=random.randint(1, 3))
        names = itertools.count()
        rows = [([random_pattern(kind, names) for kind in kinds], random.random() < 0.2)
                for _ in range(random.randint(1, 7))]
        source += definition(f"f{number}", kinds, rows)
        for _ in range(12):
            values, holds = [random_value(kind) for kind in kinds], random.random() < 0.5
            calls.append(f"f{number} {holds} {' '.join(map(show, values))}")
            output.append(outcome(rows, values, holds))
    source += ["main :: IO ()", "main = mapM_ attempt [" + "\n  , ".join(calls) + "]"]
    for suffix, lines in ((".hs", source), (".stdout", output)):
        with open(stem + suffix, "w") as file:
            print(*lines, sep="\n", file=file)


if __name__ == "__main__":
    main(*sys.argv[1:])
