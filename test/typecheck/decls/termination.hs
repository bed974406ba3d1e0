-- RUN: %verify %s
-- RUN: %matcha check %s -XUndecidableInstances
-- The Relaxed Condition.
{-# LANGUAGE TypeFamilies #-}
module T where

type family F a
type family G a b

type instance F [a] = Maybe (F a)
type instance F (Maybe a) = F [a] -- error: undecidable-instance
type instance F (Either a b) = G a a -- error: undecidable-instance
type instance F (a, b, c) = F (F a) -- error: undecidable-instance
