-- RUN: %verify %s -Wincomplete-patterns -XGADTs -XDataKinds -XTypeFamilies
-- A constructor need not be matched where its equalities cannot hold, or a strict field can have no value.
module Refinement where

data Nat = Z | S Nat

data Vec n a where
  Nil :: Vec Z a
  Cons :: a -> Vec n a -> Vec (S n) a

first :: Vec (S n) a -> a
first (Cons x _) = x

anyLength :: Vec n a -> a
anyLength (Cons x _) = x -- warning: incomplete-patterns

zipped :: Vec n a -> Vec n b -> Int
zipped Nil Nil = 0
zipped (Cons _ xs) (Cons _ ys) = 1 + zipped xs ys

nested :: Vec n a -> Vec n b -> Int
nested Nil ys = case ys of Nil -> 0
nested (Cons _ _) ys = case ys of Cons _ _ -> 1

given :: n ~ Z => Vec n a -> Int
given Nil = 0

type family Twice n where
  Twice Z = Z
  Twice (S n) = S (S (Twice n))

reduced :: Vec n a -> Vec (Twice n) a -> Int
reduced Nil Nil = 0
reduced (Cons _ _) (Cons _ (Cons _ _)) = 1

data Both = forall n. Both Bool (Vec n Int) (Vec n Int)

shared :: Both -> Int
shared (Both True Nil _) = 0
shared (Both _ Nil ys) = case ys of Nil -> 1
shared (Both _ (Cons x _) ys) = case ys of Cons y _ -> x + y

data Empty

data Strict = Present Int | Impossible !Empty

strict :: Strict -> Int
strict (Present n) = n

lazy :: Either Int Empty -> Int
lazy (Left n) = n -- warning: incomplete-patterns

absurd :: Empty -> a
absurd e = case e of {}

notEmpty :: Bool -> a
notEmpty b = case b of {} -- warning: incomplete-patterns
