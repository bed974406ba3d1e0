-- RUN: %verify %s
{-# LANGUAGE GADTs #-}
module T where

T.f = 1 -- error: qualified-binder
data A = Int : Int -- error: builtin-syntax
g 1 = 1
g 1 2 = 2 -- error: clause-arity
h = do { x <- h } -- error: malformed-do
data B Int = B -- error: malformed-head
instance forall a. forall b. Eq (a, b) -- error: malformed-head
data C = a -- error: malformed-constructor
newtype D = D1 Int | D2 Int -- error: malformed-constructor
data E where E :: Int -> forall a. E -- error: malformed-constructor
instance forall {a}. Eq [a] -- error: inferred-binder
foreign import ccall "two words" i :: Int -- error: malformed-foreign
foreign export ccall h :: Int -- error: unsupported
foreign import prim "addInt" j :: Int -- error: unsupported
k = [x | x <- k | y <- k] -- error: unsupported
