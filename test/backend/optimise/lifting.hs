-- RUN: %matcha dump opt -O2 --verify-passes %s | FileCheck %s
-- A local function that is only called takes its free variables as parameters, and needs no closure.
module T where

-- CHECK-NOT: {{let|rec}} {{.*}} = function
-- CHECK: T.depth@go{{.*}} = function
-- CHECK-NOT: {{let|rec}} {{.*}} = function
depth :: Int -> Int -> Int
depth base limit = go 0
  where
    go :: Int -> Int
    go n = if n > limit then base else go (n + 1) * go (n + 2)
