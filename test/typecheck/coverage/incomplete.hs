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

-- A match need not cover what the matches and guards before it have taken.
leftOver :: [Maybe a] -> Int
leftOver [] = 0
leftOver (Nothing : _) = 1
leftOver (x : rest) | Just _ <- x = length rest

byGuards :: Either a b -> Int
byGuards e
  | Left _ <- e = 0
  | otherwise = case e of Right _ -> 1

notTaken :: Maybe Int -> Int
notTaken (Just 0) = 0
notTaken m = case m of Nothing -> 1 -- warning: incomplete-patterns

-- These two have a flag of their own.
single :: Maybe a -> a
single m = let Just x = m in (\(Just _) -> x) m
