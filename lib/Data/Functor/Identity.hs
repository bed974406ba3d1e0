-- | The functor and monad that add nothing.
module Data.Functor.Identity (Identity (..)) where

import Control.Monad.Fix
import Data.Bits
import Matcha.Base (IsString)
import Matcha.Ix
import Matcha.Read
import Matcha.Show

newtype Identity a = Identity {runIdentity :: a}
  deriving
    ( Eq, Ord, Bounded, Enum, Ix, Semigroup, Monoid, IsString, Num, Real, Integral, Fractional, Floating, RealFrac
    , RealFloat, Bits, FiniteBits, Functor, Foldable, Traversable
    )

instance Show a => Show (Identity a) where
  showsPrec context (Identity x) = showPrefix "Identity" [(`showsPrec` x)] context

instance Read a => Read (Identity a) where
  readsPrec = readAlternatives [(10, readPure Identity `readToken` "Identity" `readField` 11)]

instance Applicative Identity where
  pure x = Identity x
  Identity f <*> Identity x = Identity (f x)

instance Monad Identity where
  Identity x >>= f = f x

instance MonadFix Identity where
  mfix f = Identity (fix (runIdentity . f))
