"""Seeded random well-typed core, full of casts, so that every push rule has work to do.

A type is a tuple of a constant and its arguments. Terms and coercions are text.
"""

import random

INT, BOOL, AGE = ("Int",), ("Bool",), ("Age",)

PREAMBLE = """matcha core 1

module Main
import Matcha.Prim {intAdd, intMul, intEq, intLt, intSub, bindIO, returnIO}

newtype Age :: Type = Int
newtype Wrap :: Type -> Type roles representational of a = a
open family Element arity 1 :: Type ->> Type
axiom ElementList :: forall a. Element [a] ~ a
closed family If arity 3 :: Bool ->> Type ->> Type ->> Type
axiom IfTrue :: forall a b. If 'True a b ~ a
axiom IfElse :: forall (c :: Bool) a b. If c a b ~ b

data Pair :: Type -> Type -> Type roles representational representational of a b
  | Pair :: forall a b. a -> !b -> Pair a b
data Tagged :: Type -> Type -> Type roles phantom representational of t a
  | Tagged :: forall t a. a -> Tagged t a
data Is :: Type -> Type of a
  | IsInt :: forall a. (a ~# Int) =># a -> Is a
  | Other :: forall a. a -> Is a
data Some :: Type -> Type roles representational of a
  | Some :: forall a. exists b. b -> (b -> a) -> Tagged (Element a) Int -> Some a
data family Store :: Type -> Type
data instance StoreList :: forall a. Store [a]
  | Stored :: forall a. a -> Store [a]
"""

# How many arguments each constant takes, and which of them may be changed by a representational coercion.
CONSTANTS = {"Wrap": 1, "[]": 1, "Pair": 2, "Tagged": 2, "Is": 1, "Some": 1, "->": 2}
REPRESENTATIONAL = {"Wrap", "[]", "Pair", "Tagged", "Some", "->"}


def show(type_):
    head, *arguments = type_
    if head == "->":
        return f"({show(arguments[0])} -> {show(arguments[1])})"
    return f"({' '.join([head] + [show(a) for a in arguments])})" if arguments else head


class Generator:
    def __init__(self, seed):
        self.random = random.Random(seed)
        self.count = 0

    def fresh(self, stem):
        self.count += 1
        return f"{stem}{self.count}"

    def type(self, depth=1):
        if depth == 0 or self.random.random() < 0.3:
            return self.random.choice([INT, INT, BOOL, AGE])
        if self.random.random() < 0.1:
            return ("Store", ("[]", self.type(depth - 1)))
        head = self.random.choice(list(CONSTANTS))
        return (head, *(self.type(depth - 1) for _ in range(CONSTANTS[head])))

    def coercion(self, target, nominal, depth=2):
        """Some type, and a coercion from it to `target`."""
        choice = self.random.randrange(7) if depth > 0 else 0
        text = show(target)
        if choice == 1:
            return ("Element", ("[]", target)), f"(axiom ElementList (refl {text}))"
        if choice == 2:
            other = self.type(0)
            proof = f"(axiom IfElse (refl 'False) (refl {show(other)}) (refl {text}))"
            return ("If", ("'False",), other, target), proof
        if choice == 3 and not nominal:
            return (AGE, "(unwrap Age)") if target == INT else (("Wrap", target), f"(unwrap Wrap {text})")
        if choice == 4:
            middle, second = self.coercion(target, nominal, depth - 1)
            source, first = self.coercion(middle, nominal, depth - 1)
            return source, f"(trans {first} {second})"
        if choice > 4 and target[0] in CONSTANTS:
            return self.congruence(target, nominal, depth - 1)
        if choice > 4 and target[0] == "Store":
            element, proof = self.coercion(target[1][1], True, depth - 1)
            return ("Store", ("[]", element)), f"((refl Store) ((refl []) {proof}))"
        return target, f"(refl {text})"

    def congruence(self, target, nominal, depth):
        head, *arguments = target
        parts = [self.coercion(a, nominal or head not in REPRESENTATIONAL, depth) for a in arguments]
        if head == "Tagged" and not nominal:
            tag = self.type(0)
            parts[0] = (tag, f"(phantom {show(tag)} {show(arguments[0])})")
        sources, proofs = zip(*parts)
        text = f"({proofs[0]} -> {proofs[1]})" if head == "->" else f"((refl {head}) {' '.join(proofs)})"
        return (head, *sources), text

    def term(self, type_, scope, depth):
        known = [name for name, its in scope if its == type_]
        if known and self.random.random() < (0.9 if depth <= 0 else 0.25):
            return self.random.choice(known)
        if depth <= 0:
            return self.value(type_, scope, depth)
        forms = [self.value, self.cast, self.cast, self.application, self.polymorphic, self.qualified, self.match,
                 self.match, self.match, self.binding, self.loop, self.join]
        return self.random.choice(forms)(type_, scope, depth - 1)

    def value(self, type_, scope, depth):
        head, *arguments = type_
        applied = " ".join("@" + show(a) for a in arguments)

        def part(its):
            return self.term(its, scope, depth - 1)

        if head == "Int":
            operation = self.random.choice(["intAdd", "intMul", "intSub"])
            return f"({operation} {part(INT)} {part(INT)})" if depth > 0 else str(self.random.randrange(-9, 99))
        if head == "Bool":
            return f"(intLt {part(INT)} {part(INT)})" if depth > 0 else self.random.choice(["True", "False"])
        if head == "->":
            name = self.fresh("x")
            body = self.term(arguments[1], scope + [(name, arguments[0])], depth)
            return f"(\\({name} :: {show(arguments[0])}) -> {body})"
        if head == "[]":
            return f"((:) {applied} {part(arguments[0])} {part(type_)})" if depth >= 0 else f"([] {applied})"
        if head == "Pair":
            return f"(Pair {applied} {part(arguments[0])} {part(arguments[1])})"
        if head == "Tagged":
            return f"(Tagged {applied} {part(arguments[1])})"
        if head == "Is":
            constructor = "IsInt @Int {refl Int}" if arguments[0] == INT else f"Other {applied}"
            return f"({constructor} {part(arguments[0])})"
        if head == "Some":
            hidden, tagged = self.type(0), ("Tagged", ("Element", arguments[0]), INT)
            fields = " ".join(part(its) for its in [hidden, ("->", hidden, arguments[0]), tagged])
            return f"(Some {applied} @{show(hidden)} {fields})"
        if head == "Store":
            return f"(Stored @{show(arguments[0][1])} {part(arguments[0][1])})"
        inner, proof = self.reduce(type_)
        return f"({part(inner)} |> sym {proof})"

    @staticmethod
    def reduce(type_):
        """What a newtype or a family application stands for, and the evidence."""
        head, *arguments = type_
        if head == "Age":
            return INT, "(unwrap Age)"
        if head == "Wrap":
            return arguments[0], f"(unwrap Wrap {show(arguments[0])})"
        if head == "Element":
            return arguments[0][1], f"(axiom ElementList (refl {show(arguments[0][1])}))"
        return arguments[2], f"(axiom IfElse {' '.join(f'(refl {show(a)})' for a in arguments)})"

    def cast(self, type_, scope, depth):
        source, proof = self.coercion(type_, False)
        return f"({self.term(source, scope, depth)} |> {proof})"

    def application(self, type_, scope, depth):
        parameter = self.type()
        return f"({self.cast(('->', parameter, type_), scope, depth)} {self.term(parameter, scope, depth)})"

    def polymorphic(self, type_, scope, depth):
        source, proof = self.coercion(type_, False)
        a, x, argument = self.fresh("a"), self.fresh("x"), self.type()
        function = f"(\\@{a} ({x} :: {a}) -> {self.term(source, scope, depth)}) |> forall {a}. refl {a} -> {proof}"
        return f"(({function}) @{show(argument)} {self.term(argument, scope, depth - 1)})"

    def qualified(self, type_, scope, depth):
        source, proof = self.coercion(type_, True)
        co, target = self.fresh("co"), show(type_)
        function = f"\\{{{co} :: {show(source)} ~# {target}}} -> {self.term(source, scope, depth)} |> {co}"
        change = f"(refl (=>#)) ((refl ((~#) @Type)) {proof} (refl {target})) (refl {target})"
        return f"((({function}) |> {change}) {{refl {target}}})"

    def match(self, type_, scope, depth):
        subject = self.type(2)
        head, *arguments = subject
        x, y, z = self.fresh("x"), self.fresh("y"), self.fresh("z")

        def branch(constructor, *fields):
            binders = "".join(f" ({name} :: {show(its)})" for name, its in fields)
            return f"{constructor}{binders} -> {self.term(type_, scope + list(fields), depth)}"

        if head == "Int":
            branches = [branch(str(self.random.randrange(3))), branch("_")]
        elif head == "Bool":
            branches = [branch("True"), branch("False")]
        elif head == "[]":
            branches = [branch("[]"), branch("(:)", (x, arguments[0]), (y, subject))]
        elif head == "Pair":
            branches = [branch("Pair", (x, arguments[0]), (y, arguments[1]))]
        elif head == "Tagged":
            branches = [branch("Tagged", (x, arguments[1]))]
        elif head == "Store":
            branches = [branch("Stored", (x, arguments[0][1]))]
        elif head == "Is":
            co, held = self.fresh("co"), show(arguments[0])
            body = self.term(type_, scope + [(y, INT)], depth)
            branches = [f"IsInt {{{co} :: {held} ~# Int}} ({x} :: {held}) -> let {y} :: Int = {x} |> {co} in {body}",
                        branch("Other", (x, arguments[0]))]
        elif head == "Some":
            b, held = self.fresh("b"), show(arguments[0])
            body = self.term(type_, scope + [(z, arguments[0])], depth)
            branches = [f"Some @{b} ({x} :: {b}) ({y} :: {b} -> {held}) (tag :: Tagged (Element {held}) Int) -> "
                        f"let {z} :: {held} = {y} {x} in {body}"]
        else:
            branches = [branch("_")]
        return f"(case {self.cast(subject, scope, depth)} return {show(type_)} of {{ {'; '.join(branches)} }})"

    def binding(self, type_, scope, depth):
        name, its = self.fresh("v"), self.type()
        body = self.term(type_, scope + [(name, its)], depth)
        return f"(let {name} :: {show(its)} = {self.term(its, scope, depth)} in {body})"

    def loop(self, type_, scope, depth):
        go, n, result = self.fresh("go"), self.fresh("n"), show(type_)
        branches = f"0 -> {self.term(type_, scope, depth)}; _ -> {go} (intSub {n} 1)"
        return (f"(letrec {go} :: Int -> {result} = \\({n} :: Int) -> case {n} return {result} of {{ {branches} }} "
                f"in {go} {self.random.randrange(3)})")

    def join(self, type_, scope, depth):
        label, result = self.fresh("j"), show(type_)
        branches = f"True -> jump {label}; False -> {self.term(type_, scope, depth)}"
        return (f"(join {label} :: {result} = {self.term(type_, scope, depth)} in "
                f"case {self.term(BOOL, scope, depth)} return {result} of {{ {branches} }})")


def program(seed, count, depth):
    """A module with the Int values `test0`, `test1` and so on."""
    generator = Generator(seed)
    return PREAMBLE + "".join(f"value test{i} :: Int =\n  {generator.term(INT, [], depth)}\n" for i in range(count))
