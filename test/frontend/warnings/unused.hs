-- RUN: %verify %s -Wall
module T (f, g, Shown, Open (..)) where

data Shown = Unbuilt -- warning: unused-top-binds
data Open = Open {field :: Int}
type Spare = Int -- warning: unused-top-binds

f :: Int -> Int -> Int -> Int
f x _y z = helper x + a -- warning: unused-matches
  where
    a = b
    b = 1 :: Int
    c = d -- warning: unused-local-binds
    d = c :: Int -- warning: unused-local-binds
    () = () -- warning: unused-pattern-binds

helper :: Int -> Int
helper = id

loop :: Int
loop = loop -- warning: unused-top-binds

_spare :: Int
_spare = 1

g = 'g' -- warning: missing-signatures
