-- RUN: %verify %s
module HigherRankRefused where

both :: (forall a. a -> a) -> (Int, Bool)
both f = (f 1, f True)

notPolymorphic :: (Int, Bool)
notPolymorphic = both not -- error: type-mismatch

-- A lambda's parameter is monomorphic unless something says otherwise.
guessed f = (f 'c', f True) -- error: type-mismatch

later :: Int -> forall a. a -> a
later _ x = x

-- Subsumption does not look under arrows.
deep :: Int -> Bool -> Bool
deep = later -- error: type-mismatch

impredicative = Just both -- error: impredicative-type
