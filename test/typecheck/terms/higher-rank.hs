-- RUN: %verify %s
-- Polymorphic arguments, results and fields, with simple subsumption.
module HigherRank where

both :: (forall a. a -> a) -> (Int, Bool)
both f = (f 1, f True)

applied :: (Int, Bool)
applied = both $ \x -> x

-- The annotation gives an inferred function a higher rank.
inferred = \(f :: forall a. [a] -> Int) -> f "ab" + f [True]

useInferred :: Int
useInferred = inferred length

-- A quantifier after an argument is entered by a clause, and instantiated by a call.
later :: Int -> forall a. Show a => a -> String
later n x = show n ++ show x

useLater :: String
useLater = later 1 'c'

-- Branches may agree on a higher rank.
chosen flag = if flag then both else \(f :: forall a. a -> a) -> (f 2, f False)

newtype Church = Church (forall r. (r -> r) -> r -> r)

count :: Church -> Int
count (Church n) = n (+ 1) 0

-- A polymorphic value is instantiated where a pattern inspects it.
isEmpty :: (forall a. [a]) -> Bool
isEmpty [] = True
isEmpty _ = False

-- A pattern signature may ask for less than the argument offers.
narrowed :: (forall a. a -> a) -> Int
narrowed (f :: Int -> Int) = f 2
