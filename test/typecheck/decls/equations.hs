-- RUN: %verify %s
{-# LANGUAGE TypeFamilies #-}
module T where

import Data.Kind

type family F a :: Type
type family Higher a :: Type -> Type
data family D a
type Forget a = Int

type instance Higher Int b = b -- error: equation-arity
type instance F (F a) = a -- error: family-in-pattern
type instance F [Forget a] = a -- error: unbound-variable
type instance forall a b. F (Maybe a) = a -- error: unbound-variable

type family Closed a where
  Closed a = a

type instance Closed Int = Int -- error: family-instance
type instance D Int = Int -- error: family-instance
data instance F Char = FChar -- error: family-instance
type instance Maybe Int = Int -- error: family-instance

class C a (b :: Type) where
  type Associated a c

type instance Associated Int c = c -- error: family-instance

instance C [a] b where
  type Associated [Int] c = c -- error: associated-type

instance C Bool b where
  type Associated Bool c = b -- error: unbound-variable

instance C (Maybe a) b where
  type Associated (Maybe _) Int = Int
  type Associated (Maybe a) Bool = a
