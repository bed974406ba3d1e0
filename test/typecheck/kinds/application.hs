-- RUN: %verify %s
-- `@` supplies a specified kind argument, and skips the inferred ones.
{-# LANGUAGE DataKinds #-}
module T where

import Data.Kind

data Specified (a :: k) = Specified
data Inferred a = Inferred
data Mixed a (b :: k) = Mixed

type A = Specified @Bool True
type B = Mixed @Bool Maybe False
type C = Inferred @Bool True -- error: kind-application
type D = Specified @Bool Int -- error: kind-mismatch
type E = Maybe Int Int -- error: kind-mismatch

type Higher :: (forall k. k -> Type) -> Type
data Higher f = Higher (f Int) (f Maybe)

type F = Higher Specified
type G = Higher Maybe -- error: kind-mismatch
