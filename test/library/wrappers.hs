-- RUN: %runs %s -i%S/Inputs
{-# LANGUAGE GADTs #-}
-- The instances that wrappers take over from what they wrap.
import Control.Monad.Fix
import Data.Bifunctor
import Data.Bits
import Data.Complex
import Data.Foldable
import Data.Functor.Compose
import Data.Functor.Const
import Data.Functor.Identity
import Data.Monoid
import Data.Ord
import Data.Semigroup qualified as Semigroup
import Data.Type.Equality
import Data.Word
import Support

knot :: (MonadFix m, Foldable m) => String -> (String -> m String) -> IO ()
knot label wrap = observe label (map (take 3) (toList (mfix (wrap . ('a' :)))))

bits :: (FiniteBits a, Show a) => a -> IO ()
bits x = observe "bits" (complement x, rotateL x 7, x `xor` bit 0, popCount x, finiteBitSize x, countLeadingZeros x)

float :: (RealFloat a, Show a) => a -> IO ()
float x = observe "float" (decodeFloat x, isNaN x, scaleFloat 2 x, floor x :: Int, round x :: Int)

data Tag a where
  Chars :: Tag [Char]
  Bools :: Tag [Bool]

instance TestEquality Tag where
  testEquality Chars Chars = Just Refl
  testEquality Bools Bools = Just Refl
  testEquality _ _ = Nothing

main :: IO ()
main = do
  knot "Dual" Dual >> knot "Sum" Sum >> knot "Product" Product >> knot "Down" Down
  knot "First" (First . Just) >> knot "Last" (Last . Just) >> knot "Alt" (\x -> Alt [x, "b"]) >> knot "Ap" (Ap . Just)
  knot "Min" Semigroup.Min >> knot "Max" Semigroup.Max >> knot "First" Semigroup.First >> knot "Last" Semigroup.Last
  knot "Option" (Semigroup.Option . Just) >> knot "Complex" (\x -> ('r' : x) :+ ('i' : x))
  bits (Identity (6 :: Word8)) >> bits (Const (6 :: Word8)) >> bits (Down (6 :: Word8))
  float (Identity (2.5 :: Float)) >> float (Const (2.5 :: Double)) >> float (Down (2.5 :: Double))
  observe "Alt" (Alt (Identity 2) * 3 - 1 :: Alt Identity Int, succ (Alt (Identity 'a')))
  observe "Ap" (minBound :: Ap Maybe Bool, maxBound :: Ap [] Bool, [Ap (Identity 'a') .. Ap (Identity 'b')])
  observe "tuples" (bimap succ not ((), (), (), (), 'a', True), bimap succ not ((), (), (), (), (), 'a', True))
  observe "Compose" (testEquality (Compose Chars) (Compose Chars), testEquality (Compose Chars) (Compose Bools))
