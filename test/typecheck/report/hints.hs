-- RUN: not %matcha check %s 2>&1 | FileCheck %s --implicit-check-not=error
module Hints where

data Colour = Red

-- CHECK: error[no-instance]
-- CHECK: help: add `deriving Show` to the declaration of `Colour`
underived = show Red

-- CHECK: error[no-instance]
-- CHECK: note: a number cannot have the type `Bool`
literal = not 1

-- CHECK: error[type-mismatch]
-- CHECK: help: this is an action: run it with `<-`
unrun = putStrLn getLine

-- That `IO Int` is no number is the same fault.
-- CHECK: error[type-mismatch]
-- CHECK: help: to make an action of a value, use `pure`
notAnAction :: Int -> IO Int
notAnAction n = n + 1

-- CHECK: error[type-mismatch]
-- CHECK: help: convert it with `fromIntegral`
mean :: [Double] -> Double
mean xs = sum xs / length xs

-- CHECK: error[type-mismatch]
-- CHECK: help: to mean the outer `a`, bind it with `forall` in the signature of `outer`
outer :: a -> a
outer x = inner
  where
    inner :: a
    inner = x

-- `Ord a` would bring `Eq a` with it.
-- CHECK: error[no-instance]: the constraint `Ord a`
both :: a -> a -> Bool
both x y = x == y || x < y
