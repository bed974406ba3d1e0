-- RUN: %verify %s
-- Polymorphic recursion in kinds needs a signature or a CUSK.
{-# LANGUAGE CUSKs, DataKinds, GADTs, TypeFamilies #-}
module T where

import Data.Kind

type Signed :: k -> Type
data Signed a = Signed (Signed Maybe) (Signed Int)

data Complete (a :: k) = Complete (Complete Maybe) (Complete Int)

data Partial (a :: k) b = Partial (Partial Maybe b) (Partial Int b) -- error: kind-mismatch

type family Arity (a :: k) :: Bool where
  Arity (f :: Type -> Type) = True
  Arity a = False

data Merged (a :: j) (b :: k) c = Merged (Merged b a c) -- error: same-variable

data Early = Early | Later (Signed 'Early) -- error: used-too-early

data Itself = forall (a :: Itself). Itself (Signed a) -- error: used-too-early
