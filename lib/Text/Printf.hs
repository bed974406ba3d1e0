{-# LANGUAGE GADTs #-}

-- | Formatted output, in the manner of C's @printf@.
module Text.Printf
  ( printf, hPrintf, PrintfType, HPrintfType, PrintfArg (..), IsChar (..)
  , FieldFormatter, FieldFormat (..), FormatAdjustment (..), FormatSign (..), ModifierParser, FormatParse (..), vFmt
  , formatString, formatChar, formatInt, formatInteger, formatRealFloat
  , errorBadFormat, errorShortFormat, errorMissingArgument, errorBadArgument, perror
  ) where

import Data.Char
import Data.Int
import Data.Word
import Matcha.Printf.Field
import Numeric.Natural
import System.IO

-- | Takes one more argument for each field. The result is a String or an IO action that prints it.
printf :: PrintfType r => String -> r
printf format = collect format []

hPrintf :: HPrintfType r => Handle -> String -> r
hPrintf file format = collectFor file format []

type Argument = (ModifierParser, FieldFormatter)

-- | Each class gathers the arguments, last first.
class PrintfType r where
  collect :: String -> [Argument] -> r

class HPrintfType r where
  collectFor :: Handle -> String -> [Argument] -> r

instance IsChar c => PrintfType [c] where
  collect format arguments = map fromChar (render format (reverse arguments))

instance a ~ () => PrintfType (IO a) where
  collect = collectFor stdout

instance (PrintfArg a, PrintfType r) => PrintfType (a -> r) where
  collect format arguments x = collect format ((parseFormat x, formatArg x) : arguments)

instance a ~ () => HPrintfType (IO a) where
  collectFor file format arguments = hPutStr file (render format (reverse arguments))

instance (PrintfArg a, HPrintfType r) => HPrintfType (a -> r) where
  collectFor file format arguments x = collectFor file format ((parseFormat x, formatArg x) : arguments)

-- * The format string

render :: String -> [Argument] -> String
render [] [] = []
render [] (_ : _) = errorShortFormat
render ('%' : '%' : format) arguments = '%' : render format arguments
render "%" _ = errorShortFormat
render ('%' : format) arguments = flags plain format
  where
    plain = FieldFormat Nothing Nothing Nothing Nothing False "" 'v'

    flags field text = case text of
      '-' : rest -> flags field {fmtAdjust = Just LeftAdjust} rest
      '0' : rest -> flags (case fmtAdjust field of Nothing -> field {fmtAdjust = Just ZeroPad}; _ -> field) rest
      '+' : rest -> flags field {fmtSign = Just SignPlus} rest
      ' ' : rest -> flags (case fmtSign field of Nothing -> field {fmtSign = Just SignSpace}; _ -> field) rest
      '#' : rest -> flags field {fmtAlternate = True} rest
      _ -> case quantity text arguments of
        (Just width, rest, others)
          | width < 0 -> precision field {fmtWidth = Just (negate width), fmtAdjust = Just LeftAdjust} rest others
        (width, rest, others) -> precision field {fmtWidth = width} rest others

    precision field ('.' : text) available = case quantity text available of
      (Nothing, rest, others) -> convert field {fmtPrecision = Just 0} rest others
      (Just digits, rest, others) ->
        convert (if digits < 0 then field else field {fmtPrecision = Just digits}) rest others
    precision field text available = convert field text available

    convert :: FieldFormat -> String -> [Argument] -> String
    convert _ _ [] = errorMissingArgument
    convert field text ((parse, formatter) : others) = case parse text of
      FormatParse modifiers c rest -> formatter field {fmtModifiers = modifiers, fmtChar = c} (render rest others)
render (c : format) arguments = c : render format arguments

-- | A width or precision: digits, or a star that takes an argument.
quantity :: String -> [Argument] -> (Maybe Int, String, [Argument])
quantity ('*' : _) [] = errorMissingArgument
quantity ('*' : rest) ((_, formatter) : others) =
  (Just (read (formatter (FieldFormat Nothing Nothing Nothing Nothing False "" 'd') "")), rest, others)
quantity text arguments = case span isDigit text of
  ([], _) -> (Nothing, text, arguments)
  (digits, rest) -> (Just (foldl (\n c -> n * 10 + digitToInt c) 0 digits), rest, arguments)

-- * Arguments

class PrintfArg a where
  formatArg :: a -> FieldFormatter
  parseFormat :: a -> ModifierParser
  parseFormat _ (c : rest) = FormatParse "" c rest
  parseFormat _ [] = errorShortFormat

instance PrintfArg Char where
  formatArg = formatChar
  parseFormat _ = parseLength

instance IsChar c => PrintfArg [c] where
  formatArg = formatString

instance PrintfArg Integer where formatArg = formatInteger; parseFormat _ = parseLength
instance PrintfArg Natural where formatArg = formatInteger . toInteger; parseFormat _ = parseLength
instance PrintfArg Int where formatArg = formatInt; parseFormat _ = parseLength
instance PrintfArg Int8 where formatArg = formatInt; parseFormat _ = parseLength
instance PrintfArg Int16 where formatArg = formatInt; parseFormat _ = parseLength
instance PrintfArg Int32 where formatArg = formatInt; parseFormat _ = parseLength
instance PrintfArg Int64 where formatArg = formatInt; parseFormat _ = parseLength
instance PrintfArg Word where formatArg = formatInt; parseFormat _ = parseLength
instance PrintfArg Word8 where formatArg = formatInt; parseFormat _ = parseLength
instance PrintfArg Word16 where formatArg = formatInt; parseFormat _ = parseLength
instance PrintfArg Word32 where formatArg = formatInt; parseFormat _ = parseLength
instance PrintfArg Word64 where formatArg = formatInt; parseFormat _ = parseLength
instance PrintfArg Float where formatArg = formatRealFloat
instance PrintfArg Double where formatArg = formatRealFloat
