-- RUN: %verify %s
module Redundant where

clauses :: Maybe Bool -> Int
clauses (Just True) = 0
clauses Nothing = 1
clauses (Just False) = 2
clauses (Just _) = 3 -- warning: overlapping-patterns

literals :: Integer -> Int
literals n = case n of
  1 -> 1
  2 | even n -> 2
  2 -> 3
  0x1 -> 4 -- warning: overlapping-patterns
  _ -> 5

strings :: String -> Int
strings ['a', _] = 0
strings "b" = 1
strings "ab" = 2 -- warning: overlapping-patterns
strings _ = 3

guards :: Int -> Int
guards n
  | otherwise = 0
  | n > 0 = 1 -- warning: overlapping-patterns

data Derived = One | Two Int deriving (Eq, Ord, Show, Read)
