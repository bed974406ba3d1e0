-- RUN: %verify %s
-- What Haskell 2010 does not allow in types.
{-# LANGUAGE Haskell2010, ExplicitForAll, KindSignatures #-}
module T where

rank :: (forall a. a -> a) -> Int -- error: missing-extension
rank f = f 1

flexible :: Eq [a] => a -> Bool -- error: missing-extension
flexible x = [x] == [x]

applied :: Eq (f a) => f a -> Bool
applied x = x == x

equal :: a ~ Int => a -> Int -- error: missing-extension
equal x = x

abstract :: c a => p c -> a -> a -- error: missing-extension
abstract _ x = x

type Both a = (Eq a, Show a) -- error: missing-extension

data Flagged (b :: Bool) -- error: missing-extension
