-- RUN: %verify %s
{-# LANGUAGE DerivingStrategies, GADTs #-}
module Refusals where

class Own a
data NotStock = NotStock deriving Own -- error: cannot-derive
data NotEnumeration = NotEnumeration Int deriving Enum -- error: cannot-derive
data TwoWithFields = One Int | Two deriving Bounded -- error: cannot-derive
data Hidden = forall a. Hidden a deriving Eq -- error: cannot-derive
data Ranked = Ranked (forall a. a) deriving Show -- error: cannot-derive
data Consumer a = Consumer (a -> Int) deriving Functor -- error: cannot-derive
data Producer a = Producer (Int -> a) deriving Foldable -- error: cannot-derive
data Leftish a = Leftish (Either a Int) deriving Functor -- error: cannot-derive
data Ordered a = Ord a => Ordered a deriving Functor -- error: cannot-derive
data NotNewtype = NotNewtype Int deriving newtype Num -- error: cannot-derive
newtype Twice a = Twice (a, a) deriving newtype Functor -- error: cannot-derive
data Callback = Callback (Int -> Int) deriving Eq -- error: no-instance
data Nested f a = Nested (f (f a)) deriving Eq -- error: no-instance
data Unordered = Unordered deriving Ord -- error: no-instance
