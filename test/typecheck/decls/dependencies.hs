-- RUN: %verify %s
-- Instances must agree with, and be covered by, their class's functional dependencies.
{-# LANGUAGE FunctionalDependencies #-}
module T where

class Holds c e | c -> e

instance Holds [a] a
instance Holds Char Int -- error: functional-dependency
instance Holds Char Bool
instance Holds Bool [a] -- error: functional-dependency
instance Holds a b => Holds (Maybe a) [b] -- error: functional-dependency
