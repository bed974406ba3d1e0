-- RUN: %runs %s
-- Ints and Integers on both sides of the 61 bits that fit in a pointer, and of each limb.
module Main (main) where

import Data.List (foldl')

edges :: [Integer]
edges = [sign * (2 ^ bits + step) | bits <- [0, 30, 59, 60, 61, 63, 64, 128 :: Int], step <- [-1, 0, 1], sign <- [1, -1]]

digest :: Show a => [a] -> Int
digest = foldl' (\hash c -> hash * 33 + fromEnum c) 5381 . show

table :: Show a => (b -> b -> a) -> [b] -> [b] -> Int
table operation lefts rights = digest [operation a b | a <- lefts, b <- rights]

main :: IO ()
main = do
  let ints = map fromInteger edges :: [Int]
  print ints
  print [table operation ints ints | operation <- [(+), (-), (*), max]]
  print [table operation edges edges | operation <- [(+), (-), (*), gcd, lcm]]
  print [table operation edges (filter (/= 0) edges) | operation <- [quot, rem, div, mod]]
  print [table operation edges edges | operation <- [(==), (<), (<=), \a b -> a + b - b == a]]
  print (digest (map toInteger ints), digest (map (\n -> truncate (fromInteger n :: Double) :: Integer) (take 36 edges)))
  print (123456789012345678901234567890 * (-98765432109876543210) :: Integer)
  print (length (show (3 ^ (700000 :: Int) `div` (7 ^ (350000 :: Int)) :: Integer)))
