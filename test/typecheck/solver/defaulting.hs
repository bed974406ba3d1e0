-- RUN: %verify %s
module Defaulting where

class Mine a where
  mine :: a -> Int
instance Mine Integer where mine _ = 0

integer, double :: String
integer = show (2 ^ 70)
double = show (1 / 2)

notNumeric :: String
notNumeric = show (read "1") -- error: ambiguous-type

notStandard :: Int
notStandard = mine 1 -- error: ambiguous-type

noCandidate :: String
noCandidate = show (1 / 2 `div` 3) -- error: ambiguous-type
