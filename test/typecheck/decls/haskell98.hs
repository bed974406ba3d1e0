-- RUN: %verify %s -w
-- What Haskell 98 does not allow in declarations.
{-# LANGUAGE Haskell98, ExplicitForAll #-}
module T where

data Empty -- error: missing-extension
data Hiding = forall a. Hiding a -- error: missing-extension

class Two a b -- error: missing-extension

class Constrained a where
  method :: Eq a => a -> a -- error: missing-extension

class One a
instance One (Maybe Int) -- error: missing-extension
instance One (a, a) -- error: missing-extension
instance One [a]

type Name = Bool
instance One Name -- error: missing-extension

data Ord a => Set a = Set [a] | None

unordered :: a -> Set a
unordered x = Set [x] -- error: no-instance

none :: Set a
none = None
