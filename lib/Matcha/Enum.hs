{-# LANGUAGE NoImplicitPrelude #-}

-- | Enumerations and bounds.
module Matcha.Enum
  ( Bounded (..), Enum (..), ord, chr, intRange, intSteps, boundedEnumFrom, boundedEnumFromThen, badTag
  , succOfLargest, predOfSmallest
  ) where

import Matcha.Base
import Matcha.Num
import Matcha.Prim
import Matcha.Show

class Bounded a where
  minBound, maxBound :: a

class Enum a where
  succ, pred :: a -> a
  toEnum :: Int -> a
  fromEnum :: a -> Int
  enumFrom :: a -> [a]
  enumFromThen, enumFromTo :: a -> a -> [a]
  enumFromThenTo :: a -> a -> a -> [a]
  succ x = toEnum (fromEnum x + 1)
  pred x = toEnum (fromEnum x - 1)
  enumFrom x = map toEnum (enumFrom (fromEnum x))
  enumFromThen x y = map toEnum (enumFromThen (fromEnum x) (fromEnum y))
  enumFromTo x z = map toEnum (intRange (fromEnum x) (fromEnum z))
  enumFromThenTo x y z = map toEnum (intSteps (fromEnum x) (fromEnum y) (fromEnum z))
  {-# MINIMAL toEnum, fromEnum #-}

boundedEnumFrom :: (Bounded a, Enum a) => a -> [a]
boundedEnumFrom x = enumFromTo x maxBound

boundedEnumFromThen :: (Bounded a, Enum a, Ord a) => a -> a -> [a]
boundedEnumFromThen x y = enumFromThenTo x y (if y >= x then maxBound else minBound)

-- | The failure of a derived method, given the type's name, the method's name, the bad tag and the largest tag.
badTag :: String -> String -> Int -> Int -> a
badTag typeName method tag largest = errorWithoutStackTrace message
  where
    message
      | typeName == "Bool" || typeName == "Ordering" || typeName == "()" = badArgument typeName method
      | method == "succ" = prefix ++ "tried to take `succ' of last tag in enumeration"
      | method == "pred" = prefix ++ "tried to take `pred' of first tag in enumeration"
      | method == "index" = "Ix{" ++ typeName ++ "}.index: out of range"
      | otherwise = prefix ++ "tag (" ++ show tag ++ ") is outside of enumeration's range (0," ++ show largest ++ ")"
    prefix = method ++ "{" ++ typeName ++ "}: "

badArgument :: String -> String -> String
badArgument typeName method = "Prelude.Enum." ++ typeName ++ "." ++ method ++ ": bad argument"

-- | The failures of the named fixed-width type.
succOfLargest, predOfSmallest :: String -> a
succOfLargest typeName = errorWithoutStackTrace ("Enum.succ{" ++ typeName ++ "}: tried to take `succ' of maxBound")
predOfSmallest typeName = errorWithoutStackTrace ("Enum.pred{" ++ typeName ++ "}: tried to take `pred' of minBound")

-- * Int

instance Bounded Int where
  minBound = -0x8000000000000000
  maxBound = 0x7FFFFFFFFFFFFFFF

instance Enum Int where
  succ n
    | n == maxBound = errorWithoutStackTrace "Prelude.Enum.succ{Int}: tried to take `succ' of maxBound"
    | otherwise = n + 1
  pred n
    | n == minBound = errorWithoutStackTrace "Prelude.Enum.pred{Int}: tried to take `pred' of minBound"
    | otherwise = n - 1
  toEnum n = n
  fromEnum n = n
  enumFrom from = intRange from maxBound
  enumFromThen from next = intSteps from next (if next >= from then maxBound else minBound)
  enumFromTo from to = intRange from to
  enumFromThenTo from next to = intSteps from next to

-- | @[from .. to]@
intRange :: Int -> Int -> [Int]
intRange from to = if from > to then [] else go from
  where
    go !n = n : if n == to then [] else go (n + 1)

-- | @[from, next .. to]@. It compares with @to - step@, so that no sum passes the bounds of Int.
intSteps :: Int -> Int -> Int -> [Int]
intSteps from next to
  | next >= from = if to < next then (if to < from then [] else [from]) else from : up next
  | otherwise = if to > next then (if to > from then [] else [from]) else from : down next
  where
    !step = next - from
    !limit = to - step
    up !n = n : if n > limit then [] else up (n + step)
    down !n = n : if n < limit then [] else down (n + step)

-- * Integer

instance Enum Integer where
  succ n = n + 1
  pred n = n - 1
  toEnum n = intToInteger n
  fromEnum n = integerToInt n
  enumFrom from = integersBy 1 from
  enumFromThen from next = integersBy (next - from) from
  enumFromTo from to = integersUp 1 to from
  enumFromThenTo from next to
    | next >= from = integersUp (next - from) to from
    | otherwise = integersDown (next - from) to from

integersBy :: Integer -> Integer -> [Integer]
integersBy step !n = n : integersBy step (n + step)

-- | Each takes the step, the limit and the start.
integersUp, integersDown :: Integer -> Integer -> Integer -> [Integer]
integersUp step to n = if n > to then [] else n : integersUp step to (n + step)
integersDown step to n = if n < to then [] else n : integersDown step to (n + step)

-- * Char

-- | The code point of a character.
ord :: Char -> Int
ord c = charToInt c

-- | The character with a code point.
chr :: Int -> Char
chr n = if wordLt n 0x110000 then intToChar n else badCodePoint n

badCodePoint :: Int -> a
badCodePoint n = errorWithoutStackTrace ("Prelude.chr: bad argument: " ++ showsPrec 9 n "")
{-# NOINLINE badCodePoint #-}

instance Bounded Char where
  minBound = '\0'
  maxBound = '\x10FFFF'

instance Enum Char where
  succ c = if c == maxBound then errorWithoutStackTrace (badArgument "Char" "succ") else intToChar (ord c + 1)
  pred c = if c == minBound then errorWithoutStackTrace (badArgument "Char" "pred") else intToChar (ord c - 1)
  toEnum n = chr n
  fromEnum c = ord c
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen
  enumFromTo from to = map intToChar (intRange (ord from) (ord to))
  enumFromThenTo from next to = map intToChar (intSteps (ord from) (ord next) (ord to))

-- * Data types

deriving instance Enum ()
deriving instance Enum Bool
deriving instance Enum Ordering

deriving instance Bounded ()
deriving instance Bounded Bool
deriving instance Bounded Ordering
deriving instance (Bounded a, Bounded b) => Bounded (a, b)
deriving instance (Bounded a, Bounded b, Bounded c) => Bounded (a, b, c)
deriving instance (Bounded a, Bounded b, Bounded c, Bounded d) => Bounded (a, b, c, d)
deriving instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e) => Bounded (a, b, c, d, e)
deriving instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f) => Bounded (a, b, c, d, e, f)
deriving instance
  (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g) => Bounded (a, b, c, d, e, f, g)
