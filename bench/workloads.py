"""Generated modules that stress type checking. Each takes a size, and is valid for GHC too."""

from __future__ import annotations

from typing import Callable, Iterable

PREAMBLE = """{-# LANGUAGE ConstraintKinds, DataKinds, DeriveGeneric, FlexibleContexts, GADTs, PolyKinds #-}
{-# LANGUAGE TypeFamilies, TypeOperators, UndecidableInstances #-}
{-# OPTIONS_GHC -freduction-depth=0 #-}
module Generated where
import Data.Kind
import Data.Proxy
import GHC.Generics (Generic)
import GHC.TypeLits
"""


def type_list(items: Iterable[int]) -> str:
    return "'[" + ", ".join(map(str, items)) + "]"


def equal(left: str, right: str) -> str:
    return f"same :: Proxy ({left}) -> Proxy ({right})\nsame proxy = proxy\n"


def running_totals(size: int) -> str:
    """One step for each element of a long list. Evidence that restates its arguments is quadratic."""
    return PREAMBLE + """
type family Totals (sofar :: Nat) (ns :: [Nat]) :: [Nat] where
  Totals sofar '[] = '[]
  Totals sofar (n ': ns) = (sofar + n) ': Totals (sofar + n) ns
""" + equal(f"Totals 0 {type_list(range(size))}", type_list(n * (n + 1) // 2 for n in range(size)))


def search_tree(size: int) -> str:
    """Sorting by insertion into a search tree."""
    keys = [n * 2654435761 % 2 ** 32 for n in range(size)]
    return PREAMBLE + """
data Tree = Tip | Bin Tree Nat Tree
type family Insert (k :: Nat) (t :: Tree) :: Tree where
  Insert k 'Tip = 'Bin 'Tip k 'Tip
  Insert k ('Bin l x r) = Descend (CmpNat k x) k l x r
type family Descend (o :: Ordering) (k :: Nat) (l :: Tree) (x :: Nat) (r :: Tree) :: Tree where
  Descend 'LT k l x r = 'Bin (Insert k l) x r
  Descend o k l x r = 'Bin l x (Insert k r)
type family Build (ks :: [Nat]) :: Tree where
  Build '[] = 'Tip
  Build (k ': ks) = Insert k (Build ks)
type family Keys (t :: Tree) (after :: [Nat]) :: [Nat] where
  Keys 'Tip after = after
  Keys ('Bin l x r) after = Keys l (x ': Keys r after)
""" + equal(f"Keys (Build {type_list(keys)}) '[]", type_list(sorted(keys)))


def computed_constraint(size: int) -> str:
    """A dictionary for each element of a long list, through a constraint family."""
    return PREAMBLE + f"""
type family AllKnown (ns :: [Nat]) :: Constraint where
  AllKnown '[] = ()
  AllKnown (n ': ns) = (KnownNat n, AllKnown ns)
demand :: AllKnown ns => Proxy ns -> ()
demand _ = ()
demanded :: ()
demanded = demand (Proxy :: Proxy {type_list(range(size))})
"""


def wide_record(size: int) -> str:
    """Derived instances for one record with many fields."""
    fields = ", ".join(f"slot{n} :: {['Char', 'Bool', 'Double'][n % 3]}" for n in range(size))
    return PREAMBLE + f"data Form = Form {{{fields}}} deriving (Eq, Ord, Show, Generic)\n"


def open_instances(size: int) -> str:
    """An open family with many instances."""
    return PREAMBLE + "type family Setting (key :: Symbol) :: Type\n" + "".join(
        f'type instance Setting "key{n}" = Maybe Int\nsetting{n} :: Setting "key{n}"\nsetting{n} = Just {n}\n'
        for n in range(size))


def everyday(size: int) -> str:
    """A program of ordinary functions, about `size` lines long."""
    count = size // 8
    return "stage0 :: [Int] -> Int\nstage0 = sum\n" + "".join(f"""
data Reading{n} = Missing{n} | Reading{n} Int String
classify{n} x = if x `mod` {n + 1} == 0 then Missing{n} else Reading{n} x (show x)
stage{n} :: [Int] -> Int
stage{n} xs = case classify{n} (head xs) of
  Missing{n} -> stage{n - 1} (reverse xs)
  Reading{n} value label -> length label + stage{n - 1} [x + value | x <- xs, odd x || x > 3]
""" for n in range(1, count + 1)) + f"main :: IO ()\nmain = print (stage{count} [1 .. 9])\n"


# Each with its size. Growth is measured from a tenth of that.
WORKLOADS: dict[str, tuple[Callable[[int], str], int]] = {
    "running-totals": (running_totals, 2000),
    "search-tree": (search_tree, 500),
    "computed-constraint": (computed_constraint, 1000),
    "wide-record": (wide_record, 300),
    "open-instances": (open_instances, 4000),
    "everyday": (everyday, 8000),
}


def long_list(size: int) -> str:
    rows = ", ".join(f'({n}, "row {n}")' for n in range(size))
    return f"rows :: [(Int, String)]\nrows = [{rows}]\nmain = print (sum [n + length text | (n, text) <- rows])\n"


def long_block(size: int) -> str:
    return "main :: IO ()\nmain = do\n" + "".join(f"  print ({n} :: Int)\n" for n in range(size))


LARGE: dict[str, tuple[Callable[[int], str], int]] = {
    "list": (long_list, 20000),
    "do block": (long_block, 5000),
    "module": (everyday, 100000),
}
