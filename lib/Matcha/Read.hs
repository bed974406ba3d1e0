{-# LANGUAGE NoImplicitPrelude #-}

-- | Conversion from text, and the functions that derived instances call.
module Matcha.Read
  ( Read (..), reads, read, readMaybe, readEither, readParen, completeParses, readsIntegral
  , readTuple, firstComponent, component
  , readPure, readToken, readField, readAlternatives
  ) where

import Matcha.Base
import Matcha.Char
import Matcha.Float.Single ()
import Matcha.List
import Matcha.Monad
import Matcha.Num
import Matcha.Read.Lexer
import Matcha.Read.Parser
import Matcha.Real
import Matcha.Word

class Read a where
  -- | Reads the operand of an operator with this precedence.
  readsPrec :: Int -> ReadS a

  readList :: ReadS [a]
  readPrec :: ReadPrec a
  readListPrec :: ReadPrec [a]
  readsPrec context = runP (atPrecedence readPrec context)
  readList = runP (listOf (P reads))
  readPrec = ReadPrec (\context -> P (readsPrec context))
  readListPrec = ReadPrec (\_ -> P readList)
  {-# MINIMAL readsPrec | readPrec #-}

reads :: Read a => ReadS a
reads text = readsPrec 0 text

-- | The values that the whole text spells.
completeParses :: Read a => String -> [a]
completeParses text = [x | (x, rest) <- reads text, all isSpace rest]

readEither :: Read a => String -> Either String a
readEither text = case completeParses text of
  [x] -> Right x
  [] -> Left "Prelude.read: no parse"
  _ -> Left "Prelude.read: ambiguous parse"

readMaybe :: Read a => String -> Maybe a
readMaybe text = either (const Nothing) Just (readEither text)

read :: Read a => String -> a
read text = either errorWithoutStackTrace id (readEither text)

-- | Allows parentheses around what a parser reads, and demands a pair if the flag is set.
readParen :: Bool -> ReadS a -> ReadS a
readParen needed parse = runP (if needed then parenthesised inner else inner)
  where
    inner = P parse <|> parenthesised (P (runP inner))

-- * For derived instances

readPure :: a -> P a
readPure = pure

-- | The parser, and then this lexeme.
readToken :: P a -> String -> P a
readToken before expected = before >>= \x -> x <$ token expected

-- | The parser, and then a field at this precedence.
readField :: Read a => P (a -> b) -> Int -> P b
readField before precedence = before <*> P (readsPrec precedence)

-- | Each alternative comes with the highest precedence at which it needs no parentheses.
readAlternatives :: [(Int, P a)] -> Int -> ReadS a
readAlternatives alternatives outer = runP (optionalParentheses allowed outer)
  where
    allowed context = P (\text -> [found | (highest, P parse) <- alternatives, context <= highest, found <- parse text])

-- * Numbers

readsIntegral :: Num a => Int -> ReadS a
readsIntegral context = runP (signedNumber convert context)
  where
    convert (Number (Whole n)) = Just (fromInteger n)
    convert _ = Nothing

readsFloating :: Fractional a => Int -> ReadS a
readsFloating context = runP (signedNumber convert context)
  where
    convert (Number n) = Just (numberToFractional n)
    convert (Ident "NaN") = Just (0 / 0)
    convert (Ident "Infinity") = Just (1 / 0)
    convert _ = Nothing

instance Read Int where
  readsPrec = readsIntegral

instance Read Integer where
  readsPrec = readsIntegral

instance Read Word where
  readsPrec = readsIntegral

instance Read Double where
  readsPrec = readsFloating

instance Read Float where
  readsPrec = readsFloating

instance (Integral a, Read a) => Read (Ratio a) where
  readsPrec = readAlternatives [(7, readPure (%) `readField` 8 `readToken` "%" `readField` 8)]

-- * Data types

instance Read Char where
  readsPrec = readAlternatives [(11, nextLexeme >>= \found -> case found of Char c -> pure c; _ -> empty)]
  readList = runP (optionalParentheses (const literal) 0 <|> listOf (P reads))
    where
      literal = nextLexeme >>= \found -> case found of String text -> pure text; _ -> empty

instance Read a => Read [a] where
  readsPrec _ = runP (atPrecedence readListPrec 0)

instance Read Lexeme where
  readsPrec _ = runP nextLexeme

deriving instance Read Bool
deriving instance Read Ordering
deriving instance Read a => Read (Maybe a)
deriving instance (Read a, Read b) => Read (Either a b)
deriving instance Read a => Read (NonEmpty a)

-- | Takes the parser of the components.
readTuple :: P a -> Int -> ReadS a
readTuple components = readAlternatives [(11, parenthesised components)]

firstComponent, component :: Read a => P a
firstComponent = P reads
component = punctuation ',' >> P reads

instance Read () where
  readsPrec = readTuple (pure ())

instance (Read a, Read b) => Read (a, b) where
  readsPrec = readTuple ((,) <$> firstComponent <*> component)

instance (Read a, Read b, Read c) => Read (a, b, c) where
  readsPrec = readTuple ((,,) <$> firstComponent <*> component <*> component)

instance (Read a, Read b, Read c, Read d) => Read (a, b, c, d) where
  readsPrec = readTuple ((,,,) <$> firstComponent <*> component <*> component <*> component)

instance (Read a, Read b, Read c, Read d, Read e) => Read (a, b, c, d, e) where
  readsPrec = readTuple ((,,,,) <$> firstComponent <*> component <*> component <*> component <*> component)

instance (Read a, Read b, Read c, Read d, Read e, Read f) => Read (a, b, c, d, e, f) where
  readsPrec =
    readTuple ((,,,,,) <$> firstComponent <*> component <*> component <*> component <*> component <*> component)

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g) => Read (a, b, c, d, e, f, g) where
  readsPrec =
    readTuple
      ((,,,,,,) <$> firstComponent <*> component <*> component <*> component <*> component <*> component <*> component)
