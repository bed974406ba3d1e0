-- RUN: %verify %s
-- Matching binds kind variables, and kinds are equal by top-level reduction.
{-# LANGUAGE DataKinds, TypeFamilies, UndecidableInstances #-}
module Kinds where
import Data.Kind
import Data.Proxy
import Data.Type.Equality

type family ArgumentKind (t :: Type) :: Type where
  ArgumentKind (f (a :: k)) = k

throughKind :: ArgumentKind (Proxy 'True) :~: Bool
throughKind = Refl

type family Universe (b :: Bool) :: Type where
  Universe 'True = Ordering

reducedKind :: Proxy ('LT :: Universe 'True) -> Proxy 'LT
reducedKind p = p

type family Single :: k -> Type
type family Default :: k

-- The kinds of the arguments determine `k`.
splitByKind :: Single (Default :: k) -> ()
splitByKind _ = ()

type Negate :: forall (b :: Bool). Bool
type family Negate where
  Negate @'True = 'False

-- No kind depends on this invisible argument, so a given may rewrite it.
invisible :: b ~ 'True => Proxy b -> Negate @b :~: 'False
invisible _ = Refl

newtype Holder (f :: forall k. k -> Type) = Holder (f Int)

-- The kind argument of an unknown function is split off.
higherRankKind :: ()
higherRankKind = Holder (Proxy :: Proxy Int) `seq` ()
