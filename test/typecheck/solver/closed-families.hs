-- RUN: %verify %s
{-# LANGUAGE TypeFamilies #-}
module ClosedFamilies where

type family Open a

type family Compare a b where
  Compare a a = Bool
  Compare _ _ = Char

type family Mixed a b where
  Mixed Int Bool = ()
  Mixed _ _ = Char

sameCall :: a -> Compare (Open a) (Open a)
sameCall _ = True

-- One unknown type cannot be both Int and Bool.
sharedUnknown :: a -> Mixed (Open a) (Open a)
sharedUnknown _ = 'x'

differentConstructors :: a -> Compare [a] (Maybe a)
differentConstructors _ = 'x'

variables :: a -> b -> Compare a b
variables _ _ = 'x' -- error: stuck-family

infinitelyEqual :: a -> Compare a [a]
infinitelyEqual _ = 'x' -- error: stuck-family
