{-# LANGUAGE NoImplicitPrelude #-}

-- | The backtracking parsers behind @read@.
module Matcha.Read.Parser where

import Matcha.Base
import Matcha.Char
import Matcha.List
import Matcha.Monad
import Matcha.Num
import Matcha.Read.Lexer

-- | Every way to read a value from the front of a text, each with the rest.
type ReadS a = String -> [(a, String)]

newtype P a = P (ReadS a)

runP :: P a -> ReadS a
runP (P parse) = parse

instance Functor P where
  fmap f (P parse) = P (\text -> [(f x, rest) | (x, rest) <- parse text])

instance Applicative P where
  pure x = P (\text -> [(x, text)])
  first <*> second = first >>= \f -> fmap f second

instance Monad P where
  P parse >>= next = P (\text -> continue (parse text))
    where
      continue [] = []
      continue [(x, rest)] = runP (next x) rest
      continue ((x, rest) : others) = runP (next x) rest ++ continue others

instance Alternative P where
  empty = P (const [])
  P first <|> P second = P (\text -> first text ++ second text)

scanned :: Scanner a -> P a
scanned scan = P (\text -> maybe [] (: []) (scan text))

nextLexeme :: P Lexeme
nextLexeme = scanned lexeme

-- | A lexeme with exactly this text.
token :: String -> P ()
token expected = P parse
  where
    parse text = case lexText text of
      Just (found, rest) | found == expected -> [((), rest)]
      _ -> []

-- | A character that is a lexeme whatever follows it.
punctuation :: Char -> P ()
punctuation expected = P parse
  where
    parse text = case dropWhile isSpace text of
      c : rest | c == expected -> [((), rest)]
      _ -> []

parenthesised :: P a -> P a
parenthesised inside = punctuation '(' >> inside >>= \x -> x <$ punctuation ')'

-- | Allows any number of parentheses around what a parser reads. Inside them the precedence is 0.
optionalParentheses :: (Int -> P a) -> Int -> P a
optionalParentheses parser context = P parse
  where
    parse text = case dropWhile isSpace text of
      trimmed@('(' : _) -> runP (parser context <|> parenthesised (optionalParentheses parser 0)) trimmed
      trimmed -> runP (parser context) trimmed

-- | A list in brackets.
listOf :: P a -> P [a]
listOf element = optionalParentheses (\_ -> punctuation '[' >> (close [] <|> more [])) 0
  where
    more done = element >>= \x -> P (next (x : done))
    next done text = case dropWhile isSpace text of
      ',' : rest -> runP (more done) rest
      rest -> runP (close done) rest
    close done = reverse done <$ punctuation ']'

-- | A number with an optional minus sign, given the meaning of a lexeme.
signedNumber :: Num a => (Lexeme -> Maybe a) -> Int -> P a
signedNumber convert = optionalParentheses (\_ -> scanned scan)
  where
    scan text = case lexeme text of
      Just (Symbol "-", rest) -> converted negate (lexeme rest)
      other -> converted id other
    converted sign found = case found of
      Just (l, rest) | Just !n <- convert l -> Just (sign n, rest)
      _ -> Nothing

-- | A parser that knows the precedence of its context.
newtype ReadPrec a = ReadPrec (Int -> P a)

atPrecedence :: ReadPrec a -> Int -> P a
atPrecedence (ReadPrec parser) = parser

instance Functor ReadPrec where
  fmap f (ReadPrec parser) = ReadPrec (fmap f . parser)

instance Applicative ReadPrec where
  pure x = ReadPrec (\_ -> pure x)
  first <*> second = first >>= \f -> fmap f second

instance Monad ReadPrec where
  ReadPrec parser >>= next = ReadPrec (\context -> parser context >>= \x -> atPrecedence (next x) context)

instance MonadFail ReadPrec where
  fail _ = empty

instance Alternative ReadPrec where
  empty = ReadPrec (const empty)
  ReadPrec first <|> ReadPrec second = ReadPrec (\context -> first context <|> second context)

instance MonadPlus ReadPrec
