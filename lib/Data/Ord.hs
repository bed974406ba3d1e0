-- | Order.
module Data.Ord (Ord (..), Ordering (..), comparing, Down (..)) where

import Matcha.Ix
import Matcha.Read
import Matcha.Show

comparing :: Ord a => (b -> a) -> b -> b -> Ordering
comparing key = \x y -> compare (key x) (key y)
{-# INLINE comparing #-}

-- | A value in the opposite order.
newtype Down a = Down {getDown :: a}
  deriving
    (Eq, Num, Semigroup, Monoid, Fractional, Floating, Real, RealFrac, RealFloat, Ix, Functor, Foldable, Traversable)

instance Ord a => Ord (Down a) where
  compare (Down x) (Down y) = compare y x
  Down x < Down y = y < x
  Down x <= Down y = y <= x

  -- Negated, so that they agree with 'compare' on a NaN.
  Down x > Down y = not (y <= x)
  Down x >= Down y = not (y < x)

instance Bounded a => Bounded (Down a) where
  minBound = Down maxBound
  maxBound = Down minBound

instance Show a => Show (Down a) where
  showsPrec context (Down x) = showPrefix "Down" [(`showsPrec` x)] context

instance Read a => Read (Down a) where
  readsPrec = readAlternatives [(10, readPure Down `readToken` "Down" `readField` 11)]

instance Applicative Down where
  pure = Down
  Down f <*> Down x = Down (f x)

instance Monad Down where
  Down x >>= f = f x
