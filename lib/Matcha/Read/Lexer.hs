{-# LANGUAGE NoImplicitPrelude #-}

-- | Haskell's lexical syntax, as @read@ knows it. A scanner gives what it found at the front of a text, and the rest.
module Matcha.Read.Lexer
  ( Lexeme (..), Number (..), Scanner, lexeme, lex, lexText, litChar, litCharText, decimal, digitsValue
  , numberToInteger, numberToFractional
  ) where

import Matcha.Base
import Matcha.Char
import Matcha.Enum
import Matcha.List
import Matcha.Monad
import Matcha.Num
import Matcha.Prim
import Matcha.Real
import Matcha.Show

data Lexeme
  = Char Char
  | String String
  | -- | A bracket, a separator or a reserved operator.
    Punc String
  | Ident String
  | Symbol String
  | Number Number
  | EOF
  deriving (Eq, Show)

data Number
  = Whole Integer
  | -- | Written with a point or an exponent: the digits, and the power of ten that scales them.
    Decimal Integer Integer
  deriving (Eq, Show)

numberToInteger :: Number -> Maybe Integer
numberToInteger (Whole n) = Just n
numberToInteger (Decimal _ _) = Nothing

-- | An exponent far beyond any floating-point format is cut short, so that @1e1000000000@ takes no time.
numberToFractional :: Fractional a => Number -> a
numberToFractional (Whole n) = fromRational (n :% 1)
numberToFractional (Decimal digits e)
  | e >= 0 = fromRational ((digits * naturalPower 10 (min e limit)) :% 1)
  | otherwise = fromRational (lowestTerms digits (naturalPower 10 (min (negate e) limit)))
  where
    limit = 5000 + toInteger (integerBitLength digits)

type Scanner a = String -> Maybe (a, String)

-- | Something scanned, with the number of characters that spell it.
data Scanned a = Scanned a !Int String | NoMatch

instance Functor Scanned where
  fmap f (Scanned x size rest) = Scanned (f x) size rest
  fmap _ NoMatch = NoMatch

-- | Counts characters that came before.
after :: Int -> Scanned a -> Scanned a
after count (Scanned x size rest) = Scanned x (count + size) rest
after _ NoMatch = NoMatch

valueOf :: (String -> Scanned a) -> Scanner a
valueOf scan text = case scan text of
  Scanned x _ rest -> Just (x, rest)
  NoMatch -> Nothing

textOf :: (String -> Scanned a) -> Scanner String
textOf scan text = case scan text of
  Scanned _ size rest -> Just (take size text, rest)
  NoMatch -> Nothing

-- | The next lexeme, after any white space.
lexeme :: Scanner Lexeme
lexeme text = valueOf scanLexeme (dropWhile isSpace text)

lexText :: Scanner String
lexText text = textOf scanLexeme (dropWhile isSpace text)

-- | The text of the next lexeme, which is empty at the end of the input.
lex :: String -> [(String, String)]
lex text = maybe [] (: []) (lexText text)

-- | A character, which may be escaped.
litChar :: Scanner Char
litChar = valueOf scanPaddedChar

litCharText :: Scanner String
litCharText text = case (textOf scanChar text, litChar text) of
  (Just (spelling, _), Just (_, rest)) -> Just (spelling, rest)
  _ -> Nothing

decimal :: Scanner Number
decimal = valueOf scanDecimal

scanLexeme :: String -> Scanned Lexeme
scanLexeme [] = Scanned EOF 0 []
scanLexeme text@(c : cs)
  | isDigit c = Number <$> scanNumber text
  | isAlpha c || c == '_' = Ident <$> scanRun (\x -> isAlphaNum x || x == '_' || x == '\'') text
  | c `elem` ",()[]{};`" = Scanned (Punc [c]) 1 cs
  | c == '"' = String <$> scanString [] 1 cs
  | c == '\'' = case (cs, scanChar cs) of
      (first : _, Scanned x size ('\'' : rest)) | first /= '\'' -> Scanned (Char x) (size + 2) rest
      _ -> NoMatch
  | otherwise = operator <$> scanRun isOperatorChar text
  where
    operator name = if name `elem` reserved then Punc name else Symbol name
    reserved = ["..", "::", "=", "\\", "|", "<-", "->", "@", "~", "=>"]

isOperatorChar :: Char -> Bool
isOperatorChar c = if isAscii c then c `elem` "!#$%&*+./<=>?@\\^|-~:" else isSymbol c || isPunctuation c

-- | One or more characters that pass the test.
scanRun :: (Char -> Bool) -> String -> Scanned String
scanRun test text = go 0 text
  where
    go :: Int -> String -> Scanned String
    go !size (c : cs) | test c = go (size + 1) cs
    go size rest = if size == 0 then NoMatch else Scanned (take size text) size rest
{-# INLINE scanRun #-}

-- * Numbers

scanNumber :: String -> Scanned Number
scanNumber text = case text of
  '0' : rest | Scanned n size end <- scanWithBase rest -> Scanned (Whole n) (size + 1) end
  _ -> scanDecimal text

-- | Digits after a letter that gives their base.
scanWithBase :: String -> Scanned Integer
scanWithBase (c : cs)
  | c == 'x' || c == 'X' = after 1 (digitsValue 16 . map digitValue <$> scanRun isHexDigit cs)
  | c == 'o' || c == 'O' = after 1 (digitsValue 8 . map digitValue <$> scanRun isOctDigit cs)
scanWithBase _ = NoMatch

-- | Decimal digits. Those that fit in an Int are summed on the way.
scanDigits :: String -> Scanned Integer
scanDigits text = go 0 0 text
  where
    go :: Int -> Int -> String -> Scanned Integer
    go !size !value (c : cs) | isDigit c = go (size + 1) (value * 10 + (ord c - 48)) cs
    go size value rest
      | size == 0 = NoMatch
      | size <= 18 = let !n = toInteger value in Scanned n size rest
      | otherwise = Scanned (digitsValue 10 (map digitValue (take size text))) size rest

scanDecimal :: String -> Scanned Number
scanDecimal text = case scanDigits text of
  NoMatch -> NoMatch
  Scanned whole size ('.' : more)
    | Scanned fraction places rest <- scanDigits more ->
        let digits = whole * naturalPower 10 places + fraction
            e = toInteger (negate places)
         in withExponent digits e (Decimal digits e) (size + 1 + places) rest
  Scanned whole size rest -> withExponent whole 0 (Whole whole) size rest
  where
    withExponent :: Integer -> Integer -> Number -> Int -> String -> Scanned Number
    withExponent digits e plain size rest = case scanExponent rest of
      Scanned scale more end -> Scanned (Decimal digits (e + scale)) (size + more) end
      NoMatch -> Scanned plain size rest

scanExponent :: String -> Scanned Integer
scanExponent (e : text) | e == 'e' || e == 'E' = case text of
  '-' : rest -> after 2 (negate <$> scanDigits rest)
  '+' : rest -> after 2 (scanDigits rest)
  _ -> after 1 (scanDigits text)
scanExponent _ = NoMatch

-- | The number with these digits. Neighbours are joined in rounds, so that the time is not quadratic.
digitsValue :: Integer -> [Int] -> Integer
digitsValue radix digits = go radix (reverse (map toInteger digits))
  where
    go :: Integer -> [Integer] -> Integer
    go _ [] = 0
    go _ [n] = n
    go base ns = go (base * base) (join base ns)

    join :: Integer -> [Integer] -> [Integer]
    join base (low : high : rest) = let !n = high * base + low in n : join base rest
    join _ rest = rest

-- * Characters and strings

scanString :: String -> Int -> String -> Scanned String
scanString done !size text = case text of
  '"' : rest -> Scanned (reverse done) (size + 1) rest
  '\\' : '&' : rest -> scanString done (size + 2) rest
  '\\' : more | Scanned _ gap ('\\' : rest) <- scanRun isSpace more -> scanString done (size + gap + 2) rest
  _ -> case scanChar text of
    Scanned c width rest -> scanString (c : done) (size + width) rest
    NoMatch -> NoMatch

-- | A character and the empty escapes after it.
scanPaddedChar :: String -> Scanned Char
scanPaddedChar text = skip (scanChar text)
  where
    skip (Scanned c size ('\\' : '&' : rest)) = skip (Scanned c (size + 2) rest)
    skip done = done

scanChar :: String -> Scanned Char
scanChar [] = NoMatch
scanChar ('\\' : rest) = after 1 (scanEscape rest)
scanChar (c : rest) = Scanned c 1 rest

scanEscape :: String -> Scanned Char
scanEscape text = case text of
  '^' : c : rest | c >= '@' && c <= '_' -> Scanned (intToChar (ord c - 64)) 2 rest
  c : rest
    | Just escaped <- lookup c (zip "abfnrtv\\\"'" "\a\b\f\n\r\t\v\\\"'") -> Scanned escaped 1 rest
    | isDigit c -> codePoint (scanDigits text)
    | c `elem` "xXoO" -> codePoint (scanWithBase text)
  _ -> foldrList named NoMatch (("DEL", '\DEL') : zip controlNames ['\0' ..])
  where
    codePoint (Scanned n size rest) | n <= 0x10FFFF = Scanned (intToChar (fromInteger n)) size rest
    codePoint _ = NoMatch

    -- SOH comes before SO, so the first match is the longest.
    named (name, c) others = maybe others (Scanned c (length name)) (stripPrefix name text)
