-- RUN: %matcha dump opt -O2 --verify-passes %s | FileCheck %s
-- A recursive function is copied for the function that it is given, which is then inlined.
module T where

data Tree = Leaf | Node Tree Int Tree

fold :: (Int -> Int -> Int) -> Int -> Tree -> Int
fold _ acc Leaf = acc
fold f acc (Node left x right) = let !middle = f (fold f acc left) x in fold f middle right

-- CHECK-LABEL: T.weigh@fold{{.*}} = function
-- CHECK-NOT: thunk
-- CHECK: IntMul
weigh :: Int -> Tree -> Int
weigh k tree = fold (\acc x -> acc * k + x) 0 tree
