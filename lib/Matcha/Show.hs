{-# LANGUAGE NoImplicitPrelude #-}

-- | Conversion to text, and the functions that derived instances call.
module Matcha.Show
  ( ShowS, Show (..), shows, showChar, showString, showParen, showListWith, showLitChar, showLitString, intToDigit
  , controlNames, showTuple, showPrefix, showInfix, showRecord
  ) where

import Matcha.Base
import Matcha.List
import Matcha.Num
import Matcha.Prim

-- | A text, as the function that prepends it.
type ShowS = String -> String

class Show a where
  -- | Shows a value as the operand of an operator with this precedence.
  showsPrec :: Int -> a -> ShowS
  show :: a -> String
  showList :: [a] -> ShowS
  showsPrec _ x rest = show x ++ rest
  show x = showsPrec 0 x ""
  showList xs rest = showListWith (showsPrec 0) xs rest
  {-# MINIMAL showsPrec | show #-}

shows :: Show a => a -> ShowS
shows x = showsPrec 0 x

showChar :: Char -> ShowS
showChar c rest = c : rest

showString :: String -> ShowS
showString text rest = text ++ rest

showParen :: Bool -> ShowS -> ShowS
showParen needed body rest = if needed then '(' : body (')' : rest) else body rest

-- | Shows a list in brackets, given how to show an element.
showListWith :: (a -> ShowS) -> [a] -> ShowS
showListWith _ [] rest = '[' : ']' : rest
showListWith element (first : others) rest = '[' : element first (go others)
  where
    go [] = ']' : rest
    go (x : xs) = ',' : element x (go xs)

-- * For derived instances

-- | '++' for a name: it copies all of it at once, and so makes no thunks.
showName :: String -> ShowS
showName [] rest = rest
showName [c] rest = c : rest
showName (c : cs) rest = let !more = showName cs rest in c : more

-- | A constructor and its fields, each of which takes a precedence.
showPrefix :: String -> [Int -> ShowS] -> Int -> ShowS
showPrefix name [] _ rest = showName name rest
showPrefix name fields context rest
  | context > 10 = let !body = showName name $! go fields (')' : rest) in '(' : body
  | otherwise = showName name $! go fields rest
  where
    go :: [Int -> ShowS] -> ShowS
    go [] end = end
    go [field] end = ' ' : field 11 end
    go (field : others) end = let !more = go others end in ' ' : field 11 more

-- | An infix constructor, its precedence and its operands.
showInfix :: String -> Int -> (Int -> ShowS) -> (Int -> ShowS) -> Int -> ShowS
showInfix name precedence left right context rest = showParen (context > precedence) body rest
  where
    body end = left (precedence + 1) (' ' : showName name (' ' : right (precedence + 1) end))

-- | A constructor and its labelled fields.
showRecord :: String -> [(String, Int -> ShowS)] -> Int -> ShowS
showRecord name fields context rest = showParen (context > 10) body rest
  where
    body end = showName name (' ' : '{' : go fields ('}' : end))

    go :: [(String, Int -> ShowS)] -> ShowS
    go [] end = end
    go ((label, field) : more) end =
      showName label (' ' : '=' : ' ' : field 0 (if null more then end else ',' : ' ' : go more end))

-- * Numbers

instance Show Int where
  showsPrec context n rest
    | n >= 0 = showDigits n rest
    | context > 6 = '(' : showNegative n (')' : rest)
    | otherwise = showNegative n rest

-- | Negates only the quotient, because the least Int has no opposite.
showNegative :: Int -> ShowS
showNegative n rest
  | n > -10 = '-' : showDigits (negate n) rest
  | otherwise = '-' : showDigits (negate (intQuot n 10)) (consDigit (negate (intRem n 10)) rest)

showDigits :: Int -> ShowS
showDigits n rest
  | n < 10 = consDigit n rest
  | otherwise = let !more = consDigit (wordRem n 10) rest in showDigits (wordQuot n 10) more

-- | The last digits of a number, with leading zeros.
showPadded :: Int -> Int -> ShowS
showPadded width !n rest
  | width == 0 = rest
  | otherwise = let !more = consDigit (wordRem n 10) rest in showPadded (width - 1) (wordQuot n 10) more

consDigit :: Int -> ShowS
consDigit digit rest = let !c = intToChar (48 + digit) in c : rest

instance Show Integer where
  showsPrec context n rest
    | n >= 0 = showMagnitude n rest
    | otherwise = showParen (context > 6) (\end -> '-' : showMagnitude (negate n) end) rest

-- | Splits a large number in halves by the powers 10^18, 10^36, 10^72 and so on, so that the time is not quadratic.
showMagnitude :: Integer -> ShowS
showMagnitude number rest
  | number < block = showDigits (integerToInt number) rest
  | otherwise = leading (powers block []) number rest
  where
    block :: Integer
    block = 1000000000000000000

    powers :: Integer -> [Integer] -> [Integer]
    powers p smaller
      | 2 * integerBitLength p - 1 > integerBitLength number = p : smaller
      | otherwise = powers (p * p) (p : smaller)

    leading, padded :: [Integer] -> Integer -> ShowS
    leading [] n end = showDigits (integerToInt n) end
    leading (p : ps) n end
      | n < p = leading ps n end
      | otherwise = let high = integerQuot n p in leading ps high (padded ps (n - high * p) end)
    padded [] n end = showPadded 18 (integerToInt n) end
    padded (p : ps) n end = let high = integerQuot n p in padded ps high (padded ps (n - high * p) end)

-- | The lower-case hexadecimal digit for a number from 0 to 15.
intToDigit :: Int -> Char
intToDigit n
  | n >= 0 && n <= 9 = intToChar (48 + n)
  | n >= 10 && n <= 15 = intToChar (87 + n)
  | otherwise = errorWithoutStackTrace ("Char.intToDigit: not a digit " ++ show n)

-- * Characters

instance Show Char where
  showsPrec _ '\'' rest = "'\\''" ++ rest
  showsPrec _ c rest = '\'' : showLitChar c ('\'' : rest)
  showList text rest = '"' : showLitString text ('"' : rest)

-- | The inside of a string literal.
showLitString :: String -> ShowS
showLitString [] rest = rest
showLitString ('"' : cs) rest = '\\' : '"' : showLitString cs rest
showLitString (c : cs) rest = showLitChar c (showLitString cs rest)

-- | A character in printable ASCII, escaped if need be.
showLitChar :: Char -> ShowS
showLitChar c rest
  | c >= ' ' && c < '\DEL' = if c == '\\' then c : c : rest else c : rest
  | c > '\DEL' = '\\' : showDigits code (separate (\next -> next >= '0' && next <= '9'))
  | c == '\DEL' = "\\DEL" ++ rest
  | c == '\SO' = "\\SO" ++ separate (== 'H')
  | c >= '\a' && c <= '\r' = '\\' : take 1 (drop (code - 7) "abtnvfr") ++ rest
  | otherwise = '\\' : concat (take 1 (drop code controlNames)) ++ rest
  where
    code = charToInt c
    separate continuesEscape = case rest of
      next : _ | continuesEscape next -> '\\' : '&' : rest
      _ -> rest

-- | The names of the characters from 0 to 32.
controlNames :: [String]
controlNames =
  [ "NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "BEL", "BS", "HT", "LF", "VT", "FF", "CR", "SO", "SI", "DLE"
  , "DC1", "DC2", "DC3", "DC4", "NAK", "SYN", "ETB", "CAN", "EM", "SUB", "ESC", "FS", "GS", "RS", "US", "SP"
  ]

-- * Data types

deriving instance Show Bool
deriving instance Show Ordering
deriving instance Show a => Show (Maybe a)
deriving instance (Show a, Show b) => Show (Either a b)
deriving instance Show a => Show (NonEmpty a)

instance Show a => Show [a] where
  showsPrec _ xs = showList xs

instance Show ArithException where
  show Overflow = "arithmetic overflow"
  show Underflow = "arithmetic underflow"
  show LossOfPrecision = "loss of precision"
  show DivideByZero = "divide by zero"
  show Denormal = "denormal"
  show RatioZeroDenominator = "Ratio has zero denominator"

-- | Takes the first component, and the others.
showTuple :: ShowS -> [ShowS] -> ShowS
showTuple first others rest = '(' : first (foldrList (\component more -> ',' : component more) (')' : rest) others)

instance Show () where
  show () = "()"

instance (Show a, Show b) => Show (a, b) where
  showsPrec _ (a, b) = showTuple (shows a) [shows b]

instance (Show a, Show b, Show c) => Show (a, b, c) where
  showsPrec _ (a, b, c) = showTuple (shows a) [shows b, shows c]

instance (Show a, Show b, Show c, Show d) => Show (a, b, c, d) where
  showsPrec _ (a, b, c, d) = showTuple (shows a) [shows b, shows c, shows d]

instance (Show a, Show b, Show c, Show d, Show e) => Show (a, b, c, d, e) where
  showsPrec _ (a, b, c, d, e) = showTuple (shows a) [shows b, shows c, shows d, shows e]

instance (Show a, Show b, Show c, Show d, Show e, Show f) => Show (a, b, c, d, e, f) where
  showsPrec _ (a, b, c, d, e, f) = showTuple (shows a) [shows b, shows c, shows d, shows e, shows f]

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g) => Show (a, b, c, d, e, f, g) where
  showsPrec _ (a, b, c, d, e, f, g) = showTuple (shows a) [shows b, shows c, shows d, shows e, shows f, shows g]
