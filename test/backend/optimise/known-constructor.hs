-- RUN: %matcha dump opt -O2 --verify-passes %s | FileCheck %s
-- A value that is built in several branches and then matched is never allocated.
module T where

-- CHECK-LABEL: T.half@worker{{[0-9]*}} =
-- CHECK-NOT: Just
-- CHECK-NOT: Nothing
half :: Int -> Int
half n = case (if even n then Just (n `div` 2) else Nothing) of
  Just h -> h + 1
  Nothing -> 0
