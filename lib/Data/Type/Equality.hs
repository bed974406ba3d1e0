{-# LANGUAGE DataKinds, GADTs, TypeFamilies, UndecidableInstances #-}

-- | Proofs that two types are equal.
module Data.Type.Equality
  ( (:~:) (..), (:~~:) (..), sym, trans, castWith, gcastWith, apply, inner, outer, TestEquality (..), type (==)
  ) where

import Data.Kind
import Data.Type.Bool
import Matcha.Read

infix 4 :~:, :~~:, ==

-- | Matching on 'Refl' makes the two types equal.
data a :~: b where
  Refl :: a :~: a

-- | Equality between types whose kinds may differ.
type (:~~:) :: k1 -> k2 -> Type
data a :~~: b where
  HRefl :: a :~~: a

instance Eq (a :~: b) where
  Refl == Refl = True

instance Ord (a :~: b) where
  compare Refl Refl = EQ

instance Show (a :~: b) where
  show Refl = "Refl"

instance a ~ b => Read (a :~: b) where
  readsPrec = readAlternatives [(11, readPure Refl `readToken` "Refl")]

instance a ~ b => Bounded (a :~: b) where
  minBound = Refl
  maxBound = Refl

instance a ~ b => Enum (a :~: b) where
  toEnum 0 = Refl
  toEnum _ = errorWithoutStackTrace "Data.Type.Equality.toEnum: bad argument"
  fromEnum Refl = 0

instance Eq (a :~~: b) where
  !_ == !_ = True

instance Ord (a :~~: b) where
  compare !_ !_ = EQ

instance Show (a :~~: b) where
  show !_ = "HRefl"

sym :: a :~: b -> b :~: a
sym Refl = Refl

trans :: a :~: b -> b :~: c -> a :~: c
trans Refl Refl = Refl

castWith :: a :~: b -> a -> b
castWith Refl x = x

gcastWith :: a :~: b -> (a ~ b => r) -> r
gcastWith Refl x = x

apply :: f :~: g -> a :~: b -> f a :~: g b
apply Refl Refl = Refl

inner :: forall {j} {k} (f :: j -> k) a g b. f a :~: g b -> a :~: b
inner Refl = Refl

outer :: forall {j} {k} (f :: j -> k) a g b. f a :~: g b -> f :~: g
outer Refl = Refl

-- | Singletons whose indices can be compared at run time.
class TestEquality f where
  testEquality :: f a -> f b -> Maybe (a :~: b)

instance TestEquality ((:~:) a) where
  testEquality Refl Refl = Just Refl

-- | Decides whether two types are equal.
type (==) :: k -> k -> Bool
type family a == b where
  f a == g b = f == g && a == b
  a == a = 'True
  _ == _ = 'False
