{-# LANGUAGE NoImplicitPrelude #-}

-- | Decimal notation for floating-point numbers.
module Matcha.Float.Format (Notation (..), Point (..), formatFloat, showFloat, showSignedFloat) where

import Matcha.Base
import Matcha.Float
import Matcha.List
import Matcha.Num
import Matcha.Prim (intToChar)
import Matcha.Real
import Matcha.Show

data Notation
  = Scientific
  | Fixed
  | -- | Fixed from 0.1 up to 10^7, and scientific elsewhere.
    General

-- | Whether fixed notation has a point when no digits follow it.
data Point = PointIfNeeded | PointAlways

showFloat :: RealFloat a => a -> ShowS
showFloat x rest = formatFloat General PointIfNeeded Nothing x ++ rest

showSignedFloat :: RealFloat a => Int -> a -> ShowS
showSignedFloat context x = showParen (context > 6 && (x < 0 || isNegativeZero x)) (showFloat x)

-- | Shows this many digits after the point, or else as many as identify the number.
formatFloat :: RealFloat a => Notation -> Point -> Maybe Int -> a -> String
formatFloat notation point precision x
  | isNaN x = "NaN"
  | x < 0 || isNegativeZero x = '-' : formatFloat notation point precision (negate x)
  | isInfinite x = "Infinity"
  | otherwise = case (notation, floatToDigits 10 x) of
      (Fixed, (digits, e)) -> fixed point precision digits e
      (General, (digits, e)) | e >= 0 && e <= 7 -> fixed point precision digits e
      (_, (digits, e)) -> scientific precision digits (if x == 0 then 1 else e)

scientific :: Maybe Int -> [Int] -> Int -> String
scientific Nothing digits e = withPoint 1 digits ++ 'e' : show (e - 1)
scientific (Just precision) digits e = mantissa ++ 'e' : show (e - 1 + length rounded - count)
  where
    count = max 0 precision + 1
    rounded = roundTo count digits
    mantissa = if count == 1 then spell (take 1 rounded) else withPoint 1 (take count rounded)

fixed :: Point -> Maybe Int -> [Int] -> Int -> String
fixed point precision digits e
  | e <= 0 = fixed point precision (replicate (1 - e) 0 ++ digits) 1
  | otherwise = case precision of
      Nothing -> withPoint e digits
      Just places
        | places > 0 -> let rounded = roundTo (e + places) digits in withPoint (length rounded - places) rounded
        | otherwise -> spell (roundTo e digits) ++ case point of PointAlways -> "."; PointIfNeeded -> ""

-- | Puts a point after this many digits, with zeros where there are too few.
withPoint :: Int -> [Int] -> String
withPoint 0 digits = '.' : if null digits then "0" else spell digits
withPoint count [] = '0' : withPoint (count - 1) []
withPoint count (digit : digits) = spellDigit digit : withPoint (count - 1) digits

spell :: [Int] -> String
spell digits = map spellDigit digits

spellDigit :: Int -> Char
spellDigit digit = intToChar (48 + digit)

-- | Rounds to this many digits, with ties to even. A carry out of the first makes one more.
roundTo :: Int -> [Int] -> [Int]
roundTo count digits = reverse (if roundsUp then increment kept else kept)
  where
    kept = reverse (take count (digits ++ repeat 0))
    roundsUp = case drop count digits of
      [] -> False
      next : rest -> next > 5 || (next == 5 && (any (/= 0) rest || any odd (take 1 kept)))

    increment :: [Int] -> [Int]
    increment [] = [1]
    increment (9 : higher) = 0 : increment higher
    increment (digit : higher) = digit + 1 : higher
