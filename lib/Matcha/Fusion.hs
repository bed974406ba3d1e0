{-# LANGUAGE NoImplicitPrelude #-}

-- | The twins of the list functions, which the optimiser uses where a producer meets a consumer. Nothing imports this
-- module; backend/opt/Fusion.def pairs each function with its twins.
--
-- A twin named @fInto@ satisfies @fInto x cons nil = foldrList cons nil (f x)@. One named @fFused@ equals @f@, and
-- reads its list with 'foldrList'. Each uses @cons@ once where it can, so that inlining it copies nothing.
module Matcha.Fusion where

import Matcha.Base
import Matcha.Num
import Matcha.Prim (wordRem)

-- * Producers

buildInto :: (forall r. (a -> r -> r) -> r -> r) -> (a -> b -> b) -> b -> b
buildInto fold cons nil = fold cons nil
{-# INLINE buildInto #-}

consInto :: a -> [a] -> (a -> b -> b) -> b -> b
consInto x xs cons nil = cons x (foldrList cons nil xs)
{-# INLINE consInto #-}

iterateInto :: (a -> a) -> a -> (a -> b -> b) -> b -> b
iterateInto f start cons _ = go start
  where
    go x = cons x (go (f x))
{-# INLINE iterateInto #-}

replicateInto :: Int -> a -> (a -> b -> b) -> b -> b
replicateInto count x cons nil = go count
  where
    go n = if n <= 0 then nil else cons x (go (n - 1))
{-# INLINE replicateInto #-}

-- | It compares for equality, so that it stops even at the largest Int.
intRangeInto :: Int -> Int -> (Int -> b -> b) -> b -> b
intRangeInto from to cons nil = if from > to then nil else go from
  where
    go !n = cons n (if n == to then nil else go (n + 1))
{-# INLINE intRangeInto #-}

intStepsInto :: Int -> Int -> Int -> (Int -> b -> b) -> b -> b
intStepsInto from next to cons nil = if isEmpty then nil else go from
  where
    isRising = next >= from
    isEmpty = if isRising then to < from else to > from
    !step = next - from
    !final = lastStep from next to
    go !n = cons n (if n == final then nil else go (n + step))
{-# INLINE intStepsInto #-}

-- | The last element of @[from, next .. to]@, which must not be empty. If the list is endless, it is a number that the
-- list lacks.
lastStep :: Int -> Int -> Int -> Int
lastStep !from !next !to
  | next == from = from + 1
  | next > from = to - wordRem (to - from) (next - from)
  | otherwise = to + wordRem (from - to) (from - next)

integersByInto :: Integer -> Integer -> (Integer -> b -> b) -> b -> b
integersByInto step start cons _ = go start
  where
    go !n = cons n (go (n + step))
{-# INLINE integersByInto #-}

integersUpInto :: Integer -> Integer -> Integer -> (Integer -> b -> b) -> b -> b
integersUpInto step to start cons nil = go start
  where
    go n = if n > to then nil else cons n (go (n + step))
{-# INLINE integersUpInto #-}

-- * Transformers

mapInto :: (a -> b) -> [a] -> (b -> r -> r) -> r -> r
mapInto f xs cons nil = foldrList (\x rest -> cons (f x) rest) nil xs
{-# INLINE mapInto #-}

mapFused :: (a -> b) -> [a] -> [b]
mapFused f xs = mapInto f xs (:) []
{-# INLINE mapFused #-}

appendInto :: [a] -> [a] -> (a -> r -> r) -> r -> r
appendInto xs ys cons nil = foldrList cons (foldrList cons nil ys) xs
{-# INLINE appendInto #-}

appendFused :: [a] -> [a] -> [a]
appendFused xs ys = foldrList (:) ys xs
{-# INLINE appendFused #-}

filterInto, takeWhileInto :: (a -> Bool) -> [a] -> (a -> r -> r) -> r -> r
filterInto test xs cons nil = foldrList (\x rest -> if test x then cons x rest else rest) nil xs
takeWhileInto test xs cons nil = foldrList (\x rest -> if test x then cons x rest else nil) nil xs
{-# INLINE filterInto #-}
{-# INLINE takeWhileInto #-}

filterFused, takeWhileFused :: (a -> Bool) -> [a] -> [a]
filterFused test xs = filterInto test xs (:) []
takeWhileFused test xs = takeWhileInto test xs (:) []
{-# INLINE filterFused #-}
{-# INLINE takeWhileFused #-}

takeInto :: Int -> [a] -> (a -> r -> r) -> r -> r
takeInto count xs cons nil = if count <= 0 then nil else foldrList step (\_ -> nil) xs count
  where
    step x continue !n = cons x (if n == 1 then nil else continue (n - 1))
{-# INLINE takeInto #-}

takeFused :: Int -> [a] -> [a]
takeFused count xs = takeInto count xs (:) []
{-# INLINE takeFused #-}

zipWithInto :: (a -> b -> c) -> [a] -> [b] -> (c -> r -> r) -> r -> r
zipWithInto f xs ys cons nil = foldrList step (\_ -> nil) xs ys
  where
    step _ _ [] = nil
    step x continue (y : others) = cons (f x y) (continue others)
{-# INLINE zipWithInto #-}

zipWithFused :: (a -> b -> c) -> [a] -> [b] -> [c]
zipWithFused f xs ys = zipWithInto f xs ys (:) []
{-# INLINE zipWithFused #-}

zipInto :: [a] -> [b] -> ((a, b) -> r -> r) -> r -> r
zipInto xs ys cons nil = zipWithInto (,) xs ys cons nil
{-# INLINE zipInto #-}

zipFused :: [a] -> [b] -> [(a, b)]
zipFused xs ys = zipWithFused (,) xs ys
{-# INLINE zipFused #-}

-- * Consumers

foldlFused, strictFoldlFused :: (b -> a -> b) -> b -> [a] -> b
foldlFused f start xs = foldrList (\x continue acc -> continue (f acc x)) (\acc -> acc) xs start
strictFoldlFused f start xs = foldrList (\x continue !acc -> continue (f acc x)) (\acc -> acc) xs start
{-# INLINE foldlFused #-}
{-# INLINE strictFoldlFused #-}

lengthFused :: [a] -> Int
lengthFused xs = strictFoldlFused (\count _ -> count + 1) 0 xs
{-# INLINE lengthFused #-}
