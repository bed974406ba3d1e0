-- RUN: %verify %s -fstrong-termination
-- RUN: %matcha check %s
-- The Strong Condition allows a call only as the whole right side, and no overlap.
{-# LANGUAGE TypeFamilies #-}
module T where

type family F a
type instance F [a] = F a
type instance F (Maybe a) = [F a] -- error: undecidable-instance

type family G a b
type instance G a Int = Int -- error: conflicting-instances
type instance G Int b = Int
