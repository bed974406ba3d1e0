-- RUN: %verify %s -XDefaultSignatures
module InstancesRefused where

class Eq a => Named a where
  name :: a -> String
  default name :: Show a => a -> String
  name = show

  rename :: a -> b -> b
  rename _ _ = () -- error: type-mismatch

data Plain = Plain deriving Show

instance Named Plain -- error: no-instance

data Mute = Mute deriving Eq

instance Named Mute -- error: no-instance

instance Named Bool where
  name :: a -> String
  name _ = "a signature may be more general"
  rename :: Bool -> Int -> Int -- error: type-mismatch
  rename _ n = n
