-- RUN: %verify %s
-- Functional dependencies improve a wanted from an instance, a given, another wanted, and through a superclass.
{-# LANGUAGE FunctionalDependencies #-}
module Dependencies where

class Holds c e | c -> e where
  first :: c -> e
instance Holds [e] e where
  first = head

class Holds c e => Sorted c e where
  smallest :: c -> e

fromInstance :: String
fromInstance = show (first [True])

fromGiven :: (Holds c e, Show e) => c -> String
fromGiven = show . first

fromWanted c = (not (first c), show (smallest c))

conflicting c = (not (first c), first c : "") -- error: type-mismatch
