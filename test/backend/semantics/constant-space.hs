-- RUN: %matcha build -O0 %s -o %t0 && env MATCHA_MAX_HEAP=32m MATCHA_MAX_STACK=1m %t0 | FileCheck %s
-- RUN: %matcha build -O2 %s -o %t2 && env MATCHA_MAX_HEAP=32m MATCHA_MAX_STACK=1m %t2 | FileCheck %s
-- Unboxed results keep tail calls, and no list is shared that the program builds twice.
import Control.Monad
import Data.List

ping, pong :: Int -> Maybe (Int, Double)
ping 0 = Nothing
ping n = pong (n - 1)
pong 0 = Just (1, 2)
pong n = ping (n - 1)
{-# NOINLINE ping #-}
{-# NOINLINE pong #-}

from :: Int -> [Int]
from !n = n : from (n + 1)

main :: IO ()
main = do
  -- CHECK: Just (1,2.0)
  print (ping 3000001)
  -- CHECK-NEXT: 4499998500001
  -- CHECK-NEXT: 4499998500002
  forM_ [1, 2] $ \start -> print (foldl' (+) start (take 3000000 (from 0)))
  -- CHECK-NEXT: 3000000
  -- CHECK-NEXT: 3
  let (front, back) = break (== '|') (replicate 3000000 'a' ++ "|bc")
  print (length front)
  print (length back)
