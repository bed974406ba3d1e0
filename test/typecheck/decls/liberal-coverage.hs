-- RUN: %verify %s
-- Under UndecidableInstances the context may determine a dependency's right side.
{-# LANGUAGE FunctionalDependencies, GADTs, UndecidableInstances #-}
module T where

class Holds c e | c -> e
class Holds c e => Keeps c e

instance Holds a b => Holds (Maybe a) [b]
instance Keeps a b => Holds [a] [b]
instance b ~ Int => Holds Char b
instance Holds b a => Holds (IO a) b -- error: functional-dependency
