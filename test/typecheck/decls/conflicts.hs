-- RUN: %verify %s
-- Equations may overlap only where they agree, and data instances not at all.
{-# LANGUAGE TypeFamilies #-}
module T where

type family Agree a b
type instance Agree a Int = [a]
type instance Agree Int b = [b]

type family Differ a b
type instance Differ a Int = a -- error: conflicting-instances
type instance Differ Bool b = b

-- These meet at an infinite type.
type family Infinite a b
type instance Infinite a a = Int -- error: conflicting-instances
type instance Infinite b [b] = Bool

data family D a
data instance D [a] = Any -- error: conflicting-instances
data instance D [Int] = Ints
data instance D (Maybe a) = Other
