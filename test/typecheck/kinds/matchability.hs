-- RUN: %verify %s
-- A family's parameters are unmatchable, and an inferred matchability is defaulted, never generalised.
{-# LANGUAGE DataKinds, UnsaturatedTypeFamilies #-}
module T where

import Data.Kind
import Data.Proxy

type Twice :: Type -> Type
type family Twice a where
  Twice a = (a, a)

data Inferred f = Inferred (f Int)
data Either' (f :: Type -> @m Type) = Either' (f Int)
data Function (f :: Type ->> Type) = Function (f Int)
data Learnt f = Learnt (f Bool) (Function f)

type A = (Inferred Maybe, Either' Maybe, Either' Twice, Function Twice, Learnt Twice)
type B = Inferred Twice -- error: kind-mismatch
type C = Function Maybe -- error: kind-mismatch

type Polymorphic a = forall b. b -> a
type D = Proxy Polymorphic -- error: unsaturated

-- The equality is split before `g` is defaulted.
staged :: (f g ~ h Twice) => Proxy f -> Proxy h -> Proxy g -> g Int
staged _ _ _ = (1, 2)

type family Argument a where
  Argument ((f :: Type ->> Type) a) = a -- error: unmatchable-pattern

type family Named (f :: Type ->> Type) where
  Named Twice = Int -- error: family-in-pattern

-- A family could take a kind argument in the place of `f`.
type family Dependent (f :: forall k -> Type) a where
  forall (f :: forall k -> Type) a. Dependent f (f a) = a -- error: unmatchable-pattern
