-- | How @printf@ formats one field.
module Matcha.Printf.Field
  ( FieldFormatter, FieldFormat (..), FormatAdjustment (..), FormatSign (..), ModifierParser, FormatParse (..), vFmt
  , IsChar (..), parseLength, formatString, formatChar, formatInt, formatInteger, formatRealFloat
  , errorBadFormat, errorShortFormat, errorMissingArgument, errorBadArgument, perror
  ) where

import Data.Char
import Data.List (stripPrefix)
import Matcha.Float.Format
import Numeric

data FieldFormat = FieldFormat
  { fmtWidth :: Maybe Int
  , fmtPrecision :: Maybe Int
  , fmtAdjust :: Maybe FormatAdjustment
  , fmtSign :: Maybe FormatSign
  , fmtAlternate :: Bool
  , fmtModifiers :: String
  , fmtChar :: Char
  }

data FormatAdjustment = LeftAdjust | ZeroPad

data FormatSign = SignPlus | SignSpace

type FieldFormatter = FieldFormat -> ShowS

-- | The end of a field in the format: its modifiers and conversion, and what follows.
data FormatParse = FormatParse {fpModifiers :: String, fpChar :: Char, fpRest :: String}

type ModifierParser = String -> FormatParse

class IsChar c where
  toChar :: c -> Char
  fromChar :: Char -> c

instance IsChar Char where
  toChar c = c
  fromChar c = c

-- | Says which conversion @%v@ stands for.
vFmt :: Char -> FieldFormat -> FieldFormat
vFmt c field = if fmtChar field == 'v' then field {fmtChar = c} else field

-- | C's length modifiers, longest first, with their widths in bits.
lengths :: [(String, Int)]
lengths = [("hh", 8), ("ll", 64), ("h", 16), ("l", 32), ("L", 64)]

parseLength :: ModifierParser
parseLength text = case [(name, rest) | (name, _) <- lengths, Just rest <- [stripPrefix name text]] ++ [("", text)] of
  (name, c : rest) : _ -> FormatParse name c rest
  _ -> errorShortFormat

-- | Pads a prefix and a body to the field's width. Zeros go between the two.
pad :: FieldFormat -> String -> String -> ShowS
pad field prefix body rest = case fmtAdjust field of
  Nothing -> filling ' ' ++ prefix ++ body ++ rest
  Just LeftAdjust -> prefix ++ body ++ filling ' ' ++ rest
  Just ZeroPad -> prefix ++ filling '0' ++ body ++ rest
  where
    filling = maybe (const "") (\width -> replicate (width - length prefix - length body)) (fmtWidth field)

positiveSign :: FieldFormat -> String
positiveSign field = case fmtSign field of
  Nothing -> ""
  Just SignPlus -> "+"
  Just SignSpace -> " "

formatString :: IsChar a => [a] -> FieldFormatter
formatString text field = case fmtChar (vFmt 's' field) of
  's' -> pad field "" (map toChar (maybe id take (fmtPrecision field) text))
  c -> errorBadFormat c

formatChar :: Char -> FieldFormatter
formatChar c field = formatIntegral (Just 0) (toInteger (ord c)) (vFmt 'c' field)

formatInt :: (Integral a, Bounded a) => a -> FieldFormatter
formatInt n = formatIntegral (Just (toInteger (minBound `asTypeOf` n))) (toInteger n)

formatInteger :: Integer -> FieldFormatter
formatInteger = formatIntegral Nothing

-- | The type's least value, if it has one, lets an unsigned conversion show a negative number's bits.
formatIntegral :: Maybe Integer -> Integer -> FieldFormatter
formatIntegral typeMinimum n given = case fmtChar field of
  'd' -> signed
  'i' -> signed
  'u' -> unsigned 10 "" id
  'o' -> unsigned 8 "0" id
  'x' -> unsigned 16 "0x" id
  'X' -> unsigned 16 "0X" toUpper
  'b' -> unsigned 2 "0b" id
  'B' -> unsigned 2 "0B" id
  'c'
    | n >= 0 && n <= 0x10FFFF && null (fmtPrecision field) && null (fmtModifiers field) ->
        pad field "" [chr (fromInteger n)]
    | otherwise -> perror "illegal char conversion"
  c -> errorBadFormat c
  where
    field = case (fmtPrecision given, fmtAdjust given) of
      (Just _, Just ZeroPad) -> vFmt 'd' given {fmtAdjust = Nothing}
      _ -> vFmt 'd' given
    withPrecision digits = case fmtPrecision field of
      Nothing -> digits
      Just 0 | n == 0 -> ""
      Just count -> replicate (count - length digits) '0' ++ digits
    signed = pad field (if n < 0 then "-" else positiveSign field) (withPrecision (show (abs n)))

    -- The prefix of an octal number counts as one of its digits.
    unsigned :: Integer -> String -> (Char -> Char) -> ShowS
    unsigned base prefix letter
      | not (fmtAlternate field) || n == 0 = pad field "" (withPrecision digits)
      | base == 8 = pad field "" (withPrecision (prefix ++ digits))
      | otherwise = pad field prefix (withPrecision digits)
      where
        digits = showIntAtBase base (letter . intToDigit) bits ""

    bits
      | n >= 0 = n
      | Just width <- lookup (fmtModifiers field) lengths =
          if n < negate (2 ^ width) then errorBadArgument else n + 2 ^ width
      | otherwise = maybe errorBadArgument (\least -> n - 2 * least) typeMinimum

formatRealFloat :: RealFloat a => a -> FieldFormatter
formatRealFloat x field = case map letter (formatFloat notation point (fmtPrecision field) x) of
  '-' : digits -> pad field "-" digits
  digits -> pad field (positiveSign field) digits
  where
    c = fmtChar (vFmt 'g' field)
    letter = if isUpper c then toUpper else id
    point = if fmtAlternate field then PointAlways else PointIfNeeded

    -- A bad conversion is an error even for an infinity or a NaN, which need no notation.
    !notation = case toLower c of
      'e' -> Scientific
      'f' -> Fixed
      'g' -> General
      _ -> errorBadFormat c

perror :: String -> a
perror message = errorWithoutStackTrace ("printf: " ++ message)

errorBadFormat :: Char -> a
errorBadFormat c = perror ("bad formatting char " ++ show c)

errorShortFormat, errorMissingArgument, errorBadArgument :: a
errorShortFormat = perror "formatting string ended prematurely"
errorMissingArgument = perror "argument list ended prematurely"
errorBadArgument = perror "bad argument"
