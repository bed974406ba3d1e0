-- RUN: %verify %s -Wincomplete-patterns -XMultiWayIf -XViewPatterns
module Incomplete where

complete :: [a] -> [b] -> Int
complete [] _ = 0
complete _ [] = 1
complete (_ : _) (_ : _) = 2

missingPair :: Bool -> Bool -> Int
missingPair True _ = 0 -- warning: incomplete-patterns
missingPair _ True = 1

withOtherwise :: Int -> Int
withOtherwise n
  | n > 0 = 1
  | otherwise = 0

withoutOtherwise :: Int -> Int
withoutOtherwise n -- warning: incomplete-patterns
  | n > 0 = 1
  | n <= 0 = 0

literals :: Char -> Int
literals c = case c of 'a' -> 1 -- warning: incomplete-patterns

multiWay :: Bool -> Int
multiWay b = if | b -> 1 -- warning: incomplete-patterns

irrefutableView :: [a] -> Int
irrefutableView (splitAt 1 -> (front, _)) = length front

-- These two have a flag of their own.
single :: Maybe a -> a
single m = let Just x = m in (\(Just _) -> x) m
