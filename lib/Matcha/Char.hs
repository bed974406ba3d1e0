{-# LANGUAGE NoImplicitPrelude #-}

-- | Classes of characters, and splitting text. ASCII is decided here, and the rest by the runtime's Unicode tables.
module Matcha.Char
  ( categoryNumber, isSpace, isDigit, isOctDigit, isHexDigit, isAscii, isLatin1, isAsciiUpper, isAsciiLower
  , isUpper, isLower, isAlpha, isAlphaNum, isControl, isPrint, isMark, isNumber, isPunctuation, isSymbol, isSeparator
  , toUpper, toLower, toTitle, digitToInt, digitValue, lines, unlines, words, unwords
  ) where

import Matcha.Base
import Matcha.List
import Matcha.Num
import Matcha.Prim
import Matcha.Show

-- | The position of a character's category in @Data.Char.GeneralCategory@.
foreign import ccall unsafe "matcha_unicode_category" categoryNumber :: Char -> Int
foreign import ccall unsafe "matcha_unicode_upper" unicodeUpper :: Char -> Char
foreign import ccall unsafe "matcha_unicode_lower" unicodeLower :: Char -> Char
foreign import ccall unsafe "matcha_unicode_title" toTitle :: Char -> Char

between :: Char -> Char -> Char -> Bool
between low high c = wordLt (charToInt c - charToInt low) (charToInt high - charToInt low + 1)
{-# INLINE between #-}

inCategories :: Int -> Int -> Char -> Bool
inCategories first final c = let n = categoryNumber c in n >= first && n <= final

isAscii, isLatin1, isAsciiUpper, isAsciiLower, isDigit, isOctDigit, isHexDigit :: Char -> Bool
isAscii c = c < '\x80'
isLatin1 c = c <= '\xFF'
isAsciiUpper c = between 'A' 'Z' c
isAsciiLower c = between 'a' 'z' c
isDigit c = between '0' '9' c
isOctDigit c = between '0' '7' c
isHexDigit c = isDigit c || between 'a' 'f' c || between 'A' 'F' c

isSpace, isUpper, isLower, isAlpha, isAlphaNum, isControl, isPrint :: Char -> Bool
isSpace c = if isAscii c then c == ' ' || between '\t' '\r' c else isWideSpace c
isUpper c = if isAscii c then isAsciiUpper c else let n = categoryNumber c in n == 0 || n == 2
isLower c = if isAscii c then isAsciiLower c else categoryNumber c == 1
isAlpha c = if isAscii c then isAsciiLower c || isAsciiUpper c else inCategories 0 4 c
isAlphaNum c = if isAscii c then isAlpha c || isDigit c else inCategories 0 4 c || isNumber c
isControl c = c < ' ' || between '\DEL' '\x9F' c
isPrint c = if isAscii c then between ' ' '~' c else inCategories 0 22 c

-- | Unicode has few spaces. With them listed here, a program that only splits words links no tables.
isWideSpace :: Char -> Bool
isWideSpace c = between '\x2000' '\x200A' c || c `elem` "\xA0\x1680\x202F\x205F\x3000"

isMark, isNumber, isPunctuation, isSymbol, isSeparator :: Char -> Bool
isMark c = inCategories 5 7 c
isNumber c = inCategories 8 10 c
isPunctuation c = inCategories 11 17 c
isSymbol c = inCategories 18 21 c
isSeparator c = inCategories 22 24 c

toUpper, toLower :: Char -> Char
toUpper c
  | isAsciiLower c = intToChar (charToInt c - 32)
  | otherwise = if isAscii c then c else unicodeUpper c
toLower c
  | isAsciiUpper c = intToChar (charToInt c + 32)
  | otherwise = if isAscii c then c else unicodeLower c

-- | The value of a hexadecimal digit of either case.
digitToInt :: Char -> Int
digitToInt c
  | isHexDigit c = digitValue c
  | otherwise = errorWithoutStackTrace ("Char.digitToInt: not a digit " ++ show c)

-- | 'digitToInt' for a character that is known to be a digit.
digitValue :: Char -> Int
digitValue c = if isDigit c then charToInt c - 48 else intOr (charToInt c) 32 - 87

lines :: String -> [String]
lines [] = []
lines text = line : others
  where
    (line, others) = splitLine text

    splitLine :: String -> (String, [String])
    splitLine [] = ([], [])
    splitLine ('\n' : cs) = ([], lines cs)
    splitLine (c : cs) = let (rest, more) = splitLine cs in (c : rest, more)

words :: String -> [String]
words [] = []
words (first : text)
  | isSpace first = words text
  | otherwise = let (word, others) = splitWord text in (first : word) : others
  where
    splitWord :: String -> (String, [String])
    splitWord [] = ([], [])
    splitWord (c : cs)
      | isSpace c = ([], words cs)
      | otherwise = let (rest, more) = splitWord cs in (c : rest, more)

unlines, unwords :: [String] -> String
unlines [] = []
unlines (line : others) = line ++ '\n' : unlines others
unwords [] = []
unwords (first : others) = first ++ foldrList (\word rest -> ' ' : word ++ rest) [] others
