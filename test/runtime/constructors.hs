-- RUN: %runs %s
-- Types with more constructors than a pointer has tags, with and without fields.
module Main (main) where

data Mixed = M0 | M1 Int | M2 | M3 !Double Char | M4 | M5 | M6 Mixed | M7 | M8 !Int Mixed !Double deriving (Eq, Ord, Show)
data Full = F0 Int | F1 Int | F2 Int | F3 Int | F4 Int | F5 Int | F6 Int deriving (Eq, Ord, Show)
data Six = S0 | S1 Int | S2 | S3 | S4 | S5 Int deriving (Eq, Ord, Show)
data Digit = D0 | D1 | D2 | D3 | D4 | D5 | D6 | D7 | D8 deriving (Bounded, Enum, Eq, Ord, Show)

{-# NOINLINE ranks #-}
ranks :: Ord a => [a] -> [Int]
ranks values = [length (filter (< value) values) | value <- values]

{-# NOINLINE late #-}
late :: Mixed -> Int
late M5 = 5
late M7 = 7
late _ = 0

main :: IO ()
main = do
  let mixed = [M8 1 M5 2, M7, M6 M0, M5, M4, M3 0.5 'x', M2, M1 1, M0]
      full = zipWith ($) [F6, F5, F4, F3, F2, F1, F0] [1 ..]
      six = [S5 1, S4, S3, S2, S1 2, S0]
  print (mixed, ranks mixed, map late mixed)
  print (full, ranks full)
  print (six, ranks six)
  print ([minBound :: Digit ..], ranks [D8, D7 ..], map fromEnum [D4 ..])
