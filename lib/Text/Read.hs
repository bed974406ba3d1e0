-- | Conversion from text, and parsers for writing instances of Read.
module Text.Read
  ( Read (..), ReadS, reads, read, readParen, lex, readMaybe, readEither
  , ReadPrec, Prec, minPrec, prec, step, reset, get, look, (+++), (<++), pfail, choice, readPrec_to_S, readS_to_Prec
  , Lexeme (..), lexP, parens, readListDefault, readListPrecDefault
  ) where

import Data.Foldable (asum)
import Matcha.Monad
import Matcha.Read
import Matcha.Read.Lexer
import Matcha.Read.Parser

infixr 5 +++, <++

type Prec = Int

minPrec :: Prec
minPrec = 0

-- | Runs a parser at this precedence, if the context's is no higher.
prec :: Prec -> ReadPrec a -> ReadPrec a
prec level (ReadPrec parser) = ReadPrec (\context -> if context <= level then parser level else empty)

-- | Raises the precedence by one, and resets it to 0.
step, reset :: ReadPrec a -> ReadPrec a
step (ReadPrec parser) = ReadPrec (\context -> parser (context + 1))
reset (ReadPrec parser) = ReadPrec (\_ -> parser minPrec)

-- | The next character.
get :: ReadPrec Char
get = readS_to_Prec (\_ text -> [(c, rest) | c : rest <- [text]])

-- | The rest of the input, which stays unread.
look :: ReadPrec String
look = readS_to_Prec (\_ text -> [(text, text)])

-- | The results of both parsers, and those of the first that has any.
(+++), (<++) :: ReadPrec a -> ReadPrec a -> ReadPrec a
(+++) = (<|>)
first <++ second = readS_to_Prec $ \context text -> case readPrec_to_S first context text of
  [] -> readPrec_to_S second context text
  found -> found

pfail :: ReadPrec a
pfail = empty

choice :: [ReadPrec a] -> ReadPrec a
choice = asum

readPrec_to_S :: ReadPrec a -> Int -> ReadS a
readPrec_to_S parser = runP . atPrecedence parser

readS_to_Prec :: (Int -> ReadS a) -> ReadPrec a
readS_to_Prec parse = ReadPrec (P . parse)

lexP :: ReadPrec Lexeme
lexP = ReadPrec (const nextLexeme)

-- | Allows any number of parentheses.
parens :: ReadPrec a -> ReadPrec a
parens (ReadPrec parser) = ReadPrec (optionalParentheses parser)

readListDefault :: Read a => ReadS [a]
readListDefault = readPrec_to_S readListPrecDefault minPrec

readListPrecDefault :: Read a => ReadPrec [a]
readListPrecDefault = ReadPrec (\_ -> listOf (atPrecedence readPrec minPrec))
