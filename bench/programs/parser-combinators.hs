-- Higher-order code behind a newtype: monadic parsers over a long generated expression.
module Main (main) where

import Control.Applicative
import Data.Char (digitToInt, isDigit)
import Data.List (foldl')

newtype Parser a = Parser {parse :: String -> Maybe (a, String)}

instance Functor Parser where
  fmap f p = p >>= pure . f

instance Applicative Parser where
  pure a = Parser (\input -> Just (a, input))
  pf <*> pa = pf >>= \f -> fmap f pa

instance Monad Parser where
  p >>= k = Parser (\input -> parse p input >>= \(a, rest) -> parse (k a) rest)

instance Alternative Parser where
  empty = Parser (const Nothing)
  p <|> q = Parser (\input -> parse p input <|> parse q input)

satisfy :: (Char -> Bool) -> Parser Char
satisfy wanted = Parser step
  where
    step (c : rest) | wanted c = Just (c, rest)
    step _ = Nothing

chain :: Parser Int -> Char -> (Int -> Int -> Int) -> Parser Int
chain operand symbol combine = operand >>= more
  where more left = (satisfy (== symbol) *> operand >>= \right -> more $! combine left right `rem` 1000003) <|> pure left

expression, atom :: Parser Int
expression = chain (chain atom '*' (*)) '+' (+)
atom = foldl' (\n c -> 10 * n + digitToInt c) 0 <$> some (satisfy isDigit)
   <|> satisfy (== '(') *> expression <* satisfy (== ')')

generate :: Int -> Int -> ShowS
generate 0 seed = shows (seed `rem` 1000)
generate depth seed =
  showParen True (generate (depth - 1) (seed * 3 + 1) . showChar operator . generate (depth - 1) (seed + 17))
  where operator = if even seed then '+' else '*'

main :: IO ()
main = do
  rounds <- readLn
  print (sum [maybe 0 fst (parse expression (generate 12 seed "")) | seed <- [1 .. rounds]])
