-- RUN: %verify %s
{-# LANGUAGE FunctionalDependencies, TypeFamilies, UndecidableInstances #-}
module Limits where

type family Grow a where
  Grow a = Grow [a]

type family Inspect a where
  Inspect Int = Int

type family Nest a where
  Nest a = Inspect (Nest [a])

class Branch a where
  branch :: a -> ()
instance (Branch [a], Branch (Maybe a)) => Branch a where
  branch _ = ()

inTail :: Grow ()
inTail = True -- error: reduction-limit

inArgument :: Nest ()
inArgument = True -- error: reduction-limit

inInstances :: ()
inInstances = branch () -- error: reduction-limit

class Scale a b c | a b -> c where
  scale :: a -> b -> c
instance Scale a b c => Scale a [b] [c] where
  scale x = map (scale x)

byImprovement x y = [scale x [y], y] -- error: reduction-limit

inGiven :: Grow () ~ a => a -> Bool
inGiven x = x -- error: reduction-limit

type family Endless a where
  Endless a = [Endless a]

underConstructor :: Endless ()
underConstructor = undefined -- error: reduction-limit
