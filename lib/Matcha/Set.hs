{-# LANGUAGE DerivingStrategies, RoleAnnotations #-}

-- | The type of sets and its instances. "Data.Set" has its functions.
module Matcha.Set (Set (..), fromElements) where

import Data.Foldable
import Data.Functor.Classes
import Matcha.Container
import Matcha.Map.Tree

type role Set nominal
newtype Set a = Set (Map a ())
  deriving newtype (Semigroup, Monoid)

fromElements :: Ord a => [a] -> Set a
fromElements xs = Set (fromEntries [(x, ()) | x <- xs])

instance Foldable Set where
  foldMap f (Set tree) = foldMapWithKey (\x _ -> f x) tree
  foldr f z (Set tree) = foldrWithKey (\x _ rest -> f x rest) z tree
  foldr' f z (Set tree) = foldrWithKey' (\x _ rest -> f x rest) z tree
  foldl f z (Set tree) = foldlWithKey (\acc x _ -> f acc x) z tree
  foldl' f z (Set tree) = foldlWithKey' (\acc x _ -> f acc x) z tree
  length (Set tree) = size tree
  null (Set tree) = size tree == 0
  minimum set = foldr const (error "Set.findMin: empty set has no minimal element") set
  maximum set = foldl (const id) (error "Set.findMax: empty set has no maximal element") set

instance Eq a => Eq (Set a) where
  x == y = length x == length y && toList x == toList y

instance Ord a => Ord (Set a) where
  compare x y = compare (toList x) (toList y)

instance Show a => Show (Set a) where
  showsPrec context set = showContainer context (toList set)

instance (Ord a, Read a) => Read (Set a) where
  readsPrec = readContainer fromElements

instance Eq1 Set where
  liftEq same x y = length x == length y && liftEq same (toList x) (toList y)

instance Ord1 Set where
  liftCompare order x y = liftCompare order (toList x) (toList y)

instance Show1 Set where
  liftShowsPrec _ many context set = showContainerWith many context (toList set)
