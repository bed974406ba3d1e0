-- RUN: %matcha dump opt -O2 --verify-passes %s | FileCheck %s
-- A strict accumulator is passed unboxed, and an unused parameter not at all.
module T where

-- CHECK: T.count@worker{{[0-9]*}} = function (n%{{[0-9]+}}:int, acc%{{[0-9]+}}:double)
-- CHECK-NOT: thunk
-- CHECK: loop
-- CHECK-NOT: thunk
count :: String -> Int -> Double -> Double
count label n acc = if n == 0 then acc else count label (n - 1) (acc + 0.5)
