"""programs.py MATCHA SEED...: runs random well-typed programs at -O0 and -O2.

Both must compute the same values, and whatever either raises must have been predicted by `matcha throws`.
"""

import json
import os
import random
import subprocess
import sys
import tempfile

INT, BOOL = ("Int",), ("Bool",)
VALUES_PER_PROGRAM = 60

PRELUDE = """import Control.Exception
import Control.Monad
import Data.IORef
import Data.List
import System.IO.Unsafe

data Tree a = Leaf | Node (Tree a) !Int a (Tree a) deriving (Show, Functor, Foldable)
data Packed a = forall s. Packed s (s -> a)
newtype Spill = Spill Int deriving Show
instance Exception Spill

report :: Show a => a -> IO ()
report value = putStrLn =<< (("value " ++ text) <$ evaluate (sum (map fromEnum text))) `catches`
  [ Handler (\\(ErrorCall message) -> pure ("raised " ++ message))
  , Handler (\\(PatternMatchFail _) -> pure "raised PatternMatchFail")
  , Handler (\\(Spill _) -> pure "raised Spill")
  , Handler (\\e -> pure (if e == DivideByZero then "raised DivideByZero" else "raised Overflow")) ]
  where text = show value
"""


def show(type_):
    form, *parts = type_
    shapes = {"list": "[{}]", "pair": "({}, {})", "fun": "({} -> {})", "maybe": "(Maybe {})", "tree": "(Tree {})"}
    return shapes.get(form, form).format(*map(show, parts))


class Generator:
    def __init__(self, seed):
        self.random = random.Random(seed)
        self.count = 0

    def fresh(self, prefix):
        self.count += 1
        return f"{prefix}{self.count}"

    def type(self, depth=2, forms=("list", "pair", "maybe", "tree", "fun")):
        if depth == 0 or self.random.random() < 0.45:
            return self.random.choice([INT, INT, BOOL])
        form = self.random.choice(forms)
        return (form, *(self.type(depth - 1, forms) for _ in range(2 if form in ("pair", "fun") else 1)))

    def term(self, type_, scope, depth):
        roll = self.random.random()
        variables = [name for name, its in scope if its == type_]
        if roll < 0.035:
            text = self.random.choice([f'error "{self.fresh("site")}"'] * 3 + ["throw (Spill 1)"])
        elif variables and (depth <= 0 or roll < 0.3):
            text = self.random.choice(variables)
        else:
            rules = self.introductions(type_)
            rules = rules[:1] if depth <= 0 else rules + self.random.sample(self.eliminations(type_, scope), len(rules))
            template, *holes = self.random.choice(rules)
            text = self.fill(template, holes, scope, depth - 1)
        return f"(({text}) :: {show(type_)})"

    def fill(self, template, holes, scope, depth):
        """A hole is a type, or a list of a type and the variables that it may also use."""
        names = {letter: self.fresh(letter) for letter in "abcg"}
        holes = [hole if isinstance(hole, list) else [hole] for hole in holes]
        terms = [self.term(type_, scope + [(names[letter], its) for letter, its in bound], depth)
                 for type_, *bound in holes]
        return template.format(*terms, **names)

    def introductions(self, t):
        """The first rule builds no smaller term of the same type."""
        form, *parts = t
        if t == INT:
            return [(str(self.random.randint(0, 9)),), ("{} + {}", t, t), ("{} * {} - 1", t, t), ("{} `div` {}", t, t),
                    ("{} `mod` 5", t), ("length {}", ("list", self.type(1))), ("sum {}", ("tree", t))]
        if t == BOOL:
            return [(self.random.choice(["True", "False"]),), ("{} < {}", INT, INT), ("{} && {}", t, t),
                    ("null {}", ("list", INT)), ("{} == {}", ("list", INT), ("list", INT))]
        if form == "fun":
            return [("\\{a} -> {}", [parts[1], ("a", parts[0])])] * 2
        if form == "pair":
            return [("({}, {})", *parts)] * 2
        e, u = parts[0], self.type(1)
        mapped = ("fmap {} {}", ("fun", u, e), (form, u))
        if form == "maybe":
            return [("Just {}", e), ("Nothing",), mapped]
        if form == "tree":
            return [("Node Leaf 1 {} Leaf", e), ("Node {} {} {} {}", t, INT, e, t), mapped]
        return [("[{}]", e), ("{} : {}", e, t), ("{} ++ {}", t, t), mapped, ("reverse {}", t),
                ("filter {} {}", ("fun", e, BOOL), t), ("take 3 (iterate {} {})", ("fun", e, e), e),
                ("[{} | {a} <- {}, {}]", [e, ("a", u)], ("list", u), [BOOL, ("a", u)]),
                ("zipWith (\\{a} {b} -> {}) {} [1 .. 3]", [e, ("a", u), ("b", INT)], ("list", u))]

    def eliminations(self, t, scope):
        u = self.random.choice(scope)[1] if scope and self.random.random() < 0.3 else self.type()
        v = self.type(1)
        calls = [(name + " {}", its[1]) for name, its in scope if its[0] == "fun" and its[2] == t]
        step = [t, ("a", u), ("b", t)]
        return calls * 3 + [
            ("if {} then {} else {}", BOOL, t, t),
            ("let {{ {a} = {} }} in {}", u, [t, ("a", u)]),
            ("{} {}", ("fun", u, t), u),
            ("{} `seq` {}", self.type(1, ("list", "pair", "tree")), t),
            ("case {} of ({a}, {b}) -> {}", ("pair", u, v), [t, ("a", u), ("b", v)]),
            ("let {{ ({a}, {b}) = {} }} in {}", ("pair", u, v), [t, ("a", u), ("b", v)]),
            ("case {} of {{ Just {a} -> {} }}", ("maybe", u), [t, ("a", u)]),
            ("case {} of {{ [] -> {}; {a} : {b} -> {} }}", ("list", u), t, [t, ("a", u), ("b", ("list", u))]),
            ("head {}", ("list", t)),
            ("foldr (\\{a} {b} -> {}) {} {}", step, t, (self.random.choice(["list", "tree"]), u)),
            ("foldl (\\{b} {a} -> {}) {} {}", step, t, ("list", u)),
            ("let {{ {g} {b} [] = {b}; {g} {b} ({a} : {c}) = {g} {} {c} }} in {g} {} {}", step, t, ("list", u)),
            ("case Packed {} {} of Packed {a} {g} -> {g} {a}", u, ("fun", u, t)),
            ("unsafePerformIO (do {{ {c} <- newIORef {}; mapM_ (writeIORef {c}) {}; readIORef {c} }})", t, ("list", t)),
        ]

    def program(self):
        scope, lines = [], [PRELUDE]
        for _ in range(VALUES_PER_PROGRAM):
            helper, value = self.fresh("helper"), self.fresh("value")
            shared = ("fun", self.type(), self.type())
            lines.append(f"{helper} = {self.term(shared, scope[-4:], 3)}")
            scope.append((helper, shared))
            lines.append(f"{value} = {self.term(self.type(2, ('list', 'pair', 'maybe', 'tree')), scope[-6:], 4)}")
        names = [line.split()[0] for line in lines if line.startswith("value")]
        return "\n".join(lines + ["main = do"] + [f"  report {name}" for name in names]) + "\n", names


def outcomes(matcha, source, level):
    program = source[:-3]
    subprocess.run([matcha, "build", "-w", "--verify-passes", level, source, "-o", program], check=True)
    return subprocess.run([program], capture_output=True, text=True, check=True, timeout=60).stdout.splitlines()


def faults(matcha, seed, scratch):
    text, names = Generator(seed).program()
    source = os.path.join(scratch, f"Seed{seed}.hs")
    with open(source, "w") as file:
        file.write(text)
    described = subprocess.check_output([matcha, "throws", "-w", "--json", source, *names], text=True).splitlines()
    plain, optimised = outcomes(matcha, source, "-O0"), outcomes(matcha, source, "-O2")
    if len({outcome.split()[0] for outcome in plain}) < 2:
        yield f"seed {seed}: some values should raise, and some not"
    for name, line, *both in zip(names, described, plain, optimised, strict=True):
        predicted = {"raised " + site["label"] for site in json.loads(line)["sites"]}
        if both[0] != both[1] and not all(outcome.startswith("raised") for outcome in both):
            yield f"seed {seed}, {name}: -O0 gives `{both[0]}`, and -O2 `{both[1]}`"
        for outcome in both:
            if outcome.startswith("raised") and outcome not in predicted:
                yield f"seed {seed}, {name}: {outcome}, which was not predicted"


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        sys.exit("\n".join(fault for seed in sys.argv[2:] for fault in faults(sys.argv[1], int(seed), folder)) or None)
