-- RUN: %matcha dump opt -O2 --verify-passes %s | FileCheck %s
-- Cheap arithmetic on evaluated values runs at once. A division that might fail stays in its thunk.
module T where

-- CHECK-LABEL: T.pair@worker{{[0-9]*}} =
-- CHECK: IntAdd
-- CHECK: thunk
-- CHECK-NOT: thunk
-- CHECK: IntQuot
pair :: Int -> Int -> [Int]
pair !a !b = [a + b, a `quot` b]
