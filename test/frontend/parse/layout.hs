-- RUN: %matcha dump ast %s | FileCheck %s
{-# LANGUAGE MultiWayIf #-}
module T where

-- A token that cannot continue a block closes it.
a x = (case x of y -> y, let z = x in z, [w | let w = x, x])
-- CHECK: T.a x = ((case x of {y -> y}), (let {z = x} in z), [w | let {w = x}, x])

b x = if x then do x else do x
-- CHECK: T.b x = (if x then (do {x}) else (do {x}))

c x = do
  x
  y
  where y = x
-- CHECK: T.c x = (do {x; y}) where {y = x}

d x = do
  if x
  then x
  else x
  x
-- CHECK: T.d x = (do {(if x then x else x); x})

-- Braces suspend layout, and a block that is not indented is empty.
e x = let { y = x
; z = y } in z where
f = ()
-- CHECK: T.e x = (let {y = x; z = y} in z){{$}}
-- CHECK: T.f = ()

g x = do x; x;; x
         x
  `a` x
-- CHECK: T.g x = (T.a (do {x; x; x; x}) x)

h x = if | x -> if | x -> 1
                   | x -> 2
         | x -> 3
-- CHECK: T.h x = (if | x -> (if | x -> 1 | x -> 2) | x -> 3)

i x = do {-# SCC "first" #-} x
         x
-- CHECK: T.i x = (do {x; x})
