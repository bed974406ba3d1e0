-- | Showing and reading numbers in other bases and notations.
module Numeric
  ( showSigned, showIntAtBase, showInt, showHex, showOct, showEFloat, showFFloat, showGFloat, showFFloatAlt
  , showGFloatAlt, showFloat, showHFloat, floatToDigits
  , readSigned, readInt, readDec, readOct, readHex, readFloat, lexDigits, fromRat, Floating (..)
  ) where

import Data.List (dropWhileEnd)
import Matcha.Char
import Matcha.Float
import Matcha.Float.Format
import Matcha.Read.Lexer
import Matcha.Read.Parser
import Matcha.Real
import Matcha.Show

-- | Shows a number that is not negative, given the base and its digits.
showIntAtBase :: (Integral a, Show a) => a -> (Int -> Char) -> a -> ShowS
showIntAtBase base digit number
  | base <= 1 = errorWithoutStackTrace ("Numeric.showIntAtBase: applied to unsupported base " ++ show base)
  | number < 0 = errorWithoutStackTrace ("Numeric.showIntAtBase: applied to negative number " ++ show number)
  | otherwise = go number
  where
    go n rest = case quotRem n base of
      (higher, lowest) -> let !c = digit (fromIntegral lowest) in if higher == 0 then c : rest else go higher (c : rest)

showInt :: Integral a => a -> ShowS
showInt n = if n < 0 then errorWithoutStackTrace "Numeric.showInt: can't show negative numbers" else shows (toInteger n)

showHex, showOct :: (Integral a, Show a) => a -> ShowS
showHex = showIntAtBase 16 intToDigit
showOct = showIntAtBase 8 intToDigit

-- | Scientific, fixed and general notation, with this many digits after the point, or else all that matter.
-- The last two always show a point.
showEFloat, showFFloat, showGFloat, showFFloatAlt, showGFloatAlt :: RealFloat a => Maybe Int -> a -> ShowS
showEFloat precision = showString . formatFloat Scientific PointIfNeeded precision
showFFloat precision = showString . formatFloat Fixed PointIfNeeded precision
showGFloat precision = showString . formatFloat General PointIfNeeded precision
showFFloatAlt precision = showString . formatFloat Fixed PointAlways precision
showGFloatAlt precision = showString . formatFloat General PointAlways precision

-- | Hexadecimal notation, like C's @%a@.
showHFloat :: RealFloat a => a -> ShowS
showHFloat x
  | isNaN x = showString "NaN"
  | x < 0 || isNegativeZero x = showChar '-' . showHFloat (negate x)
  | isInfinite x = showString "Infinity"
  | x == 0 = showString "0x0p+0"
  | otherwise = showString ("0x1" ++ ['.' | not (null fraction)] ++ fraction ++ "p") . shows (e + width)
  where
    (mantissa, e) = decodeFloat x
    width = floatDigits x - 1
    fraction = dropWhileEnd (== '0') (drop 1 (showHex (mantissa * 2 ^ (negate width `mod` 4)) ""))

-- | Reads digits, given the base, which characters are digits, and their values.
readInt :: Num a => a -> (Char -> Bool) -> (Char -> Int) -> ReadS a
readInt base valid value text = case span valid text of
  ([], _) -> []
  (digits, rest) -> [(foldl (\n c -> n * base + fromIntegral (value c)) 0 digits, rest)]

readDec, readOct, readHex :: (Eq a, Num a) => ReadS a
readDec = readInBase 10 isDigit
readOct = readInBase 8 isOctDigit
readHex = readInBase 16 isHexDigit

readInBase :: Num a => Integer -> (Char -> Bool) -> ReadS a
readInBase base valid text = case span valid text of
  ([], _) -> []
  (digits, rest) -> [(fromInteger (digitsValue base (map digitValue digits)), rest)]

-- | Reads a number without a sign.
readFloat :: RealFrac a => ReadS a
readFloat text = [(numberToFractional n, rest) | Just (Number n, rest) <- [lexeme text]]

-- | Reads a number that may be negative, given how to read one that is not.
readSigned :: Real a => ReadS a -> ReadS a
readSigned readPositive = readParen False (runP positive <> runP (token "-" >> negate <$> positive))
  where
    positive = P (\text -> [(n, rest) | (spelling, rest) <- lex text, (n, "") <- readPositive spelling])

lexDigits :: ReadS String
lexDigits text = [found | found@(_ : _, _) <- [span isDigit text]]
