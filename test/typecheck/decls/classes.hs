-- RUN: %verify %s
{-# LANGUAGE DefaultSignatures, TypeFamilies #-}
module T where

import Data.Kind

class Egg a => Hen a -- error: superclass-cycle
class Hen a => Egg a -- error: superclass-cycle

type family Needs a :: Constraint
class Needs a => Computed a -- error: superclass-cycle

class Described a where
  describe :: a -> String
  default describe :: Show a => a -> String
  describe = show

class Measured a where
  measure :: a -> Int
  default measure :: a -> Integer -- error: default-signature
  measure _ = 0

class Unrelated a where
  type Other b -- error: associated-type

class Special a where
  type Result a
  type Result [a] = a -- error: associated-default

class Twice a where
  type Again a
  type Again a = Int
  type Again a = Bool -- error: associated-default
