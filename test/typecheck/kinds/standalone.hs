-- RUN: %verify %s
-- A declaration must fit its standalone kind signature.
{-# LANGUAGE DataKinds, TypeFamilies, UnsaturatedTypeFamilies #-}
module T where

import Data.Kind

type Of :: forall k -> k -> Type
data Of k (a :: j)

type Partly :: Type -> Type -> Type
data Partly a :: Type -> Type

type Pick :: forall k. Maybe k
type family Pick where
  Pick @Bool = Just True
  Pick = Nothing

type Short :: Type -> Type
data Short a b -- error: too-many-binders

type Long :: Type -> Type -> Type
data Long a -- error: kind-mismatch

type Clash :: Bool -> Type
data Clash (a :: Type) -- error: kind-mismatch

type Loose :: Type ->> Type
data Loose a -- error: unmatchable-constructor

type family Same a where
  Same a = a

type Hidden :: Type -> Same Constraint
class Hidden a -- error: result-kind

data Truth :: Bool -- error: result-kind
