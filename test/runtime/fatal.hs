-- RUN: %matcha build %s -o %t
-- Each way of dying flushes the output first, and says why.
-- RUN: not %t loop 2>&1 | FileCheck %s --check-prefixes=CHECK,LOOP
-- RUN: env MATCHA_MAX_STACK=4m not %t stack 2>&1 | FileCheck %s --check-prefixes=CHECK,STACK
-- RUN: env MATCHA_MAX_HEAP=16m not %t heap 2>&1 | FileCheck %s --check-prefixes=CHECK,HEAP
-- RUN: (ulimit -v 200000; not %t stack) 2>&1 | FileCheck %s --check-prefixes=CHECK,STACK
-- RUN: (ulimit -v 200000; not %t heap) 2>&1 | FileCheck %s --check-prefixes=CHECK,HEAP
-- RUN: (ulimit -v 200000; not %t squares) 2>&1 | FileCheck %s --check-prefixes=CHECK,HEAP
-- RUN: not %t array 2>&1 | FileCheck %s --check-prefixes=CHECK,HEAP
-- CHECK:      started
-- LOOP-NEXT:  <<loop>>
-- STACK-NEXT: stack overflow
-- HEAP-NEXT:  out of memory

-- RUN: env MATCHA_MAX_HEAP=lots not %t 2>&1 | FileCheck %s --check-prefix=SIZE
-- SIZE: MATCHA_MAX_HEAP must be a size

-- RUN: env MATCHA_STATS=1 %t 2>&1 | FileCheck %s --check-prefix=STATS
-- STATS: {{[1-9][0-9]*}} bytes allocated
-- STATS: {{[1-9][0-9]*}} minor collections
module Main (main) where

import Data.Array
import Data.Bits (shiftL)
import System.Environment (getArgs)

{-# NOINLINE bottomless #-}
bottomless :: Int -> Int
bottomless n = if n < 0 then 0 else bottomless (n + 1) `div` 2

main :: IO ()
main = do
  putStrLn "started"
  arguments <- getArgs
  let count = length arguments
  case arguments of
    ["loop"] -> let knot = sum (replicate count knot) + count in print knot
    ["stack"] -> print (bottomless count)
    ["heap"] -> print (head (reverse [count ..]))
    ["squares"] -> print (any (< 0) (iterate (\n -> n * n) (toInteger count `shiftL` 400000000)))
    ["array"] -> print (listArray (0, count * 2 ^ (45 :: Int)) "a" ! 0)
    _ -> print (length (show [count .. 1000000]))
