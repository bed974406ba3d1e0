-- RUN: %matcha dump ast %s | FileCheck %s
{-# LANGUAGE BlockArguments, LambdaCase, ViewPatterns #-}
module T where

a f = (f do f) \x -> x
-- CHECK: T.a f = (f (do {f}) (\x -> x))

b = \case { [] -> (,1,); [-1] -> (,,) 1; _ | Just y <- Nothing, let z = y -> z }
-- CHECK: T.b = (\case {[] -> (, 1, ); [-1] -> ((,,) 1); _ | ({{.*}}Just y) <- {{.*}}Nothing, let {z = y} -> z})

c x = ([x ..], [x, x ..], [x, x .. x], (- x), (x -), (`c` x), (-))
-- CHECK: T.c x = ([x .. ], [x, x .. ], [x, x .. x], (- x), (x `({{.*}}-)`), (`T.c` x), ({{.*}}-))

d f (f -> (y :: Int)) = y
-- CHECK: T.d f (f -> (y :: Int)) = y

(f `e` g) x = x
-- CHECK: T.e f g x = x

(p, q) = (1, 2)
r :: Int = 3
s, t :: Int
s : t : _ = []
-- CHECK: (T.p, T.q) = (1, 2)
-- CHECK: (T.r :: Int) = 3
-- CHECK: T.t :: Int
-- CHECK-NEXT: ((:) T.s ((:) T.t _)) = []
