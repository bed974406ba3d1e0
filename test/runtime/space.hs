-- RUN: env MATCHA_MAX_HEAP=24m MATCHA_MAX_STACK=1m %runs %s
-- Each line would need far more than these limits if something dead were kept.
module Main (main) where

import Data.List (foldl')

{-# NOINLINE upFrom #-}
upFrom :: Int -> [Int]
upFrom !n = n : upFrom (n + 1)

size :: Int
size = 3000000

-- Top-level lists: one dies behind its reader, and the other is reachable only through code.
odds, cubes :: [Int]
odds = filter odd (upFrom 0)
cubes = map (^ (3 :: Int)) (take 100 (upFrom 0))

{-# NOINLINE cube #-}
cube :: Int -> Int
cube n = cubes !! n

-- The frame that waits for the sum must not hold the list.
{-# NOINLINE report #-}
report :: [Int] -> String
report numbers = case foldl' (+) 0 numbers of
  0 -> "nothing"
  total -> show total

-- The thunk for the second half must not hold the pair.
{-# NOINLINE mark #-}
mark :: [Int] -> [Int]
mark numbers = let (small, large) = span (< size) numbers in small ++ 0 : take 1 large

{-# NOINLINE ping #-}
ping, pong :: Int -> (Int -> Bool) -> Bool
ping 0 done = done 0
ping n done = pong (n - 1) done
pong n done = ping n $! done

main :: IO ()
main = do
  print (cube 99)
  print (odds !! size)
  putStrLn (report (take size (upFrom 1)))
  print (length (mark (upFrom 2)))
  print (ping size even)
  print (cube 98)
