-- RUN: %verify %s
{-# LANGUAGE TypeFamilyDependencies #-}
module T where

type family Plain a

type family Open a = r | r -> a
type instance Open Int = Bool
type instance Open Char = Bool -- error: injectivity
type instance Open [a] = Plain a -- error: injectivity
type instance Open (Maybe a) = a -- error: injectivity
type instance Open (a, b) = [a] -- error: injectivity

type family First a b = r | r -> a
type instance First a b = [a]

-- The last equation cannot apply where it would repeat a result.
type family Swap a = r | r -> a where
  Swap Int = Bool
  Swap Bool = Int
  Swap a = a

type family Merge a = r | r -> a where
  Merge Int = Bool
  Merge a = a -- error: injectivity
