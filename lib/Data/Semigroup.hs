-- | Semigroups, and wrappers that choose one for a type.
module Data.Semigroup
  ( Semigroup (..), stimesMonoid, stimesIdempotent, stimesIdempotentMonoid, mtimesDefault
  , Min (..), Max (..), First (..), Last (..), WrappedMonoid (..), Dual (..), Endo (..), All (..), Any (..), Sum (..)
  , Product (..), Option (..), option, diff, cycle1, Arg (..), ArgMin, ArgMax
  ) where

import Control.Monad.Fix
import Data.Bifunctor
import Data.Monoid hiding (First (..), Last (..))
import Matcha.Monad
import Matcha.Monoid

mtimesDefault :: (Integral b, Monoid a) => b -> a -> a
mtimesDefault n x = if n == 0 then mempty else stimes n x

-- | A value as the function that prepends it.
diff :: Semigroup m => m -> Endo m
diff x = Endo (x <>)

cycle1 :: Semigroup m => m -> m
cycle1 x = let endless = x <> endless in endless

newtype Min a = Min {getMin :: a}
  deriving (Eq, Ord, Bounded, Enum, Num, Show, Read, Functor, Foldable, Traversable)

instance Ord a => Semigroup (Min a) where
  Min x <> Min y = Min (min x y)
  stimes = stimesIdempotent

instance (Ord a, Bounded a) => Monoid (Min a) where
  mempty = maxBound

instance Applicative Min where
  pure = Min
  Min f <*> Min x = Min (f x)

instance Monad Min where
  Min x >>= f = f x

instance MonadFix Min where
  mfix f = fix (f . getMin)

newtype Max a = Max {getMax :: a}
  deriving (Eq, Ord, Bounded, Enum, Num, Show, Read, Functor, Foldable, Traversable)

instance Ord a => Semigroup (Max a) where
  Max x <> Max y = Max (max x y)
  stimes = stimesIdempotent

instance (Ord a, Bounded a) => Monoid (Max a) where
  mempty = minBound

instance Applicative Max where
  pure = Max
  Max f <*> Max x = Max (f x)

instance Monad Max where
  Max x >>= f = f x

instance MonadFix Max where
  mfix f = fix (f . getMax)

newtype First a = First {getFirst :: a}
  deriving (Eq, Ord, Bounded, Enum, Show, Read, Functor, Foldable, Traversable)

instance Semigroup (First a) where
  x <> _ = x
  stimes = stimesIdempotent

instance Applicative First where
  pure = First
  First f <*> First x = First (f x)

instance Monad First where
  First x >>= f = f x

instance MonadFix First where
  mfix f = fix (f . getFirst)

newtype Last a = Last {getLast :: a}
  deriving (Eq, Ord, Bounded, Enum, Show, Read, Functor, Foldable, Traversable)

instance Semigroup (Last a) where
  _ <> y = y
  stimes = stimesIdempotent

instance Applicative Last where
  pure = Last
  Last f <*> Last x = Last (f x)

instance Monad Last where
  Last x >>= f = f x

instance MonadFix Last where
  mfix f = fix (f . getLast)

newtype WrappedMonoid m = WrapMonoid {unwrapMonoid :: m}
  deriving (Eq, Ord, Bounded, Enum, Show, Read)

instance Monoid m => Semigroup (WrappedMonoid m) where
  WrapMonoid x <> WrapMonoid y = WrapMonoid (mappend x y)

instance Monoid m => Monoid (WrappedMonoid m) where
  mempty = WrapMonoid mempty

-- | The same monoid as Maybe.
newtype Option a = Option {getOption :: Maybe a}
  deriving
    ( Eq, Ord, Show, Read, Semigroup, Monoid, Functor, Applicative, Monad, MonadFix, Alternative, MonadPlus, Foldable
    , Traversable
    )

option :: b -> (a -> b) -> Option a -> b
option fallback f = maybe fallback f . getOption

-- | A value (second) that is compared by its key (first). On a tie, 'min' and 'max' both choose the left one.
data Arg a b = Arg a b
  deriving (Show, Read, Functor, Foldable, Traversable)

type ArgMin a b = Min (Arg a b)

type ArgMax a b = Max (Arg a b)

instance Eq a => Eq (Arg a b) where
  Arg x _ == Arg y _ = x == y

instance Ord a => Ord (Arg a b) where
  compare (Arg x _) (Arg y _) = compare x y
  max x y = if x >= y then x else y

instance Bifunctor Arg where
  bimap f g (Arg key value) = Arg (f key) (g value)
