-- RUN: %verify %s
module Generalisation where

local :: (Int, Bool)
local = let same x = x in (same 1, same True)

isEven 0 = True
isEven n = isOdd (n - 1)

isOdd 0 = False
isOdd n = isEven (n - 1)

parities :: (Bool, Bool)
parities = (isEven (2 :: Int), isOdd (3 :: Double))

-- `size` does not mention the variable that `render` needs a dictionary for.
render x = show (x + 1) ++ show (size 0)
size n = if n == (0 :: Int) then n else length (render 1)

sizes :: Int
sizes = size 1 + length (render (1 :: Double))

-- A pattern binding is generalised too, and may have signatures.
(nothing, empty) = (Nothing, [])

uses :: (Maybe Int, Maybe Char, String, [Bool])
uses = (nothing, nothing, empty, empty)

identity :: a -> a
Just identity = Just id

-- The monomorphism restriction lets a later use decide.
limit = 10

within :: Int -> Bool
within n = n < limit
