{-# LANGUAGE NoImplicitPrelude #-}

-- | The unsigned machine word.
module Matcha.Word (Word (..), outsideBounds) where

import Matcha.Base
import Matcha.Enum
import Matcha.Num
import Matcha.Prim
import Matcha.Real
import Matcha.Show

-- | 64 bits, read as unsigned.
newtype Word = Word Int

instance Eq Word where
  Word x == Word y = x == y

instance Ord Word where
  compare (Word x) (Word y) = if wordLt x y then LT else if x == y then EQ else GT
  Word x < Word y = wordLt x y
  Word x <= Word y = not (wordLt y x)
  Word x > Word y = wordLt y x
  Word x >= Word y = not (wordLt x y)

instance Show Word where
  showsPrec _ w = shows (toInteger w)

instance Num Word where
  Word x + Word y = Word (x + y)
  Word x - Word y = Word (x - y)
  Word x * Word y = Word (x * y)
  negate (Word x) = Word (negate x)
  abs w = w
  signum (Word x) = Word (if x == 0 then 0 else 1)
  fromInteger n = Word (integerToInt n)

instance Bounded Word where
  minBound = Word 0
  maxBound = Word (-1)

instance Enum Word where
  succ w = if w == maxBound then succOfLargest "Word" else w + 1
  pred w = if w == minBound then predOfSmallest "Word" else w - 1
  toEnum n = if n < 0 then outsideBounds "Word" n (minBound :: Word, maxBound) else Word n
  fromEnum w@(Word n)
    | n >= 0 = n
    | otherwise =
        errorWithoutStackTrace
          ("Enum.fromEnum{Word}: value (" ++ show w ++ ") is outside of Int's bounds " ++ show intBounds)
    where
      intBounds :: (Int, Int)
      intBounds = (minBound, maxBound)
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen
  enumFromTo from to = map fromRank (intRange (rank from) (rank to))
  enumFromThenTo from next to = map fromRank (intSteps (rank from) (rank next) (rank to))

-- | Maps words to Ints in the same order.
rank :: Word -> Int
rank (Word n) = n + minBound

fromRank :: Int -> Word
fromRank n = Word (n - minBound)

-- | The failure of @toEnum@ at the named type.
outsideBounds :: Show a => String -> Int -> (a, a) -> b
outsideBounds typeName n limits =
  errorWithoutStackTrace
    ("Enum.toEnum{" ++ typeName ++ "}: tag (" ++ show n ++ ") is outside of bounds " ++ show limits)

instance Real Word where
  toRational w = toInteger w :% 1

instance Integral Word where
  quot (Word n) (Word d) = if d == 0 then divideByZero else Word (wordQuot n d)
  rem (Word n) (Word d) = if d == 0 then divideByZero else Word (wordRem n d)
  div n d = quot n d
  mod n d = rem n d
  quotRem n d = let { !q = quot n d; !r = n - q * d } in (q, r)
  divMod n d = quotRem n d
  toInteger (Word n) = wordToInteger n
