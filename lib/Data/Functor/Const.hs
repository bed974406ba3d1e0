-- | The functor that ignores its parameter.
module Data.Functor.Const (Const (..)) where

import Data.Bits
import Matcha.Base (IsString)
import Matcha.Ix
import Matcha.Read
import Matcha.Show

newtype Const a b = Const {getConst :: a}
  deriving
    ( Eq, Ord, Bounded, Enum, Ix, Semigroup, Monoid, IsString, Num, Real, Integral, Fractional, Floating, RealFrac
    , RealFloat, Bits, FiniteBits
    )

instance Show a => Show (Const a b) where
  showsPrec context (Const x) = showPrefix "Const" [(`showsPrec` x)] context

instance Read a => Read (Const a b) where
  readsPrec = readAlternatives [(10, readPure Const `readToken` "Const" `readField` 11)]

instance Functor (Const a) where
  fmap _ (Const x) = Const x

instance Monoid m => Applicative (Const m) where
  pure _ = Const mempty
  Const x <*> Const y = Const (x <> y)

instance Foldable (Const a) where
  foldr _ z _ = z

instance Traversable (Const a) where
  traverse _ (Const x) = pure (Const x)
