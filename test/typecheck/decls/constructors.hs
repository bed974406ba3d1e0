-- RUN: %verify %s
-- Every sort of constructor becomes core that lints.
{-# LANGUAGE DataKinds, GADTs, UndecidableInstances, UnsaturatedTypeFamilies #-}
module T where

import Data.Kind
import Data.Proxy
import GHC.TypeLits

data Term a where
  Number :: !Int -> Term Int
  Pair :: forall b a. Term a -> Term b -> Term (a, b)
  Shown :: Show a => {shown :: a} -> Term String
  List :: {elements :: [a]} -> Term [a]

data Same a b where
  Same :: Same a a

type Rep :: k -> Type
data Rep a where
  IntRep :: Rep Int
  MaybeRep :: Rep Maybe
  Apply :: Rep f -> Rep a -> Rep (f a)

newtype Swapped a b where
  Swapped :: {swapped :: (y, x)} -> Swapped x y

data family Array (a :: k) :: Type
newtype instance Array Int = Ints {ints :: [Int]}
data instance Array (a, b) = Zipped {firsts :: Array a, seconds :: Array b}
data instance Array [a] where
  Words :: Array [Int]

data Vector (n :: Nat) where
  Nil :: Vector 0
  Cons :: Vector n -> Vector (n + 1)

-- The kind argument of the result is computed.
type Witness :: Vector n -> Type
data Witness v where
  OfNil :: Witness Nil
  OfCons :: Witness v -> Witness (Cons v)

type Image :: k -> Type
data Image a where
  Image :: forall (f :: Type ->> Type) (x :: f Int). Proxy f -> Image x

-- The result does not determine the field's type, so there is no selector.
data Reduced a where
  Reduced :: {original :: Proxy n} -> Reduced (n + 1)

one :: Witness (Cons Nil)
one = OfCons OfNil

newtype Natural f g = Natural {component :: forall x. f x -> g x}

selected :: ([Bool], (Char, Int), [Int])
selected = (elements (List [True]), swapped (Swapped ('a', 1)), ints (Ints [1]))

data family Sing :: k -> Type
data instance Sing :: forall a. Maybe a -> Type where
  SJust :: Sing x -> Sing (Just x)

content :: Sing (Just x) -> Sing x
content (SJust x) = x
