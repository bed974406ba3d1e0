{-# LANGUAGE NoImplicitPrelude #-}

-- | The class of integer literals.
module Matcha.Num (Num (..), subtract) where

import Matcha.Base
import Matcha.Prim

infixl 7 *
infixl 6 +, -

class Num a where
  (+), (-), (*) :: a -> a -> a
  negate, abs, signum :: a -> a
  fromInteger :: Integer -> a
  x - y = x + negate y
  negate x = 0 - x
  {-# MINIMAL (+), (*), abs, signum, fromInteger, (negate | (-)) #-}

-- | @subtract x y@ is @y - x@.
subtract :: Num a => a -> a -> a
subtract x y = y - x

instance Num Int where
  x + y = intAdd x y
  x - y = intSub x y
  x * y = intMul x y
  negate x = intSub 0 x
  abs x = if x < 0 then negate x else x
  signum x = if x < 0 then -1 else if x == 0 then 0 else 1
  fromInteger n = integerToInt n

instance Num Integer where
  x + y = integerAdd x y
  x - y = integerSub x y
  x * y = integerMul x y
  negate x = integerSub 0 x
  abs x = if x < 0 then negate x else x
  signum x = if x < 0 then -1 else if x == 0 then 0 else 1
  fromInteger n = n

instance Num Double where
  x + y = doubleAdd x y
  x - y = doubleSub x y
  x * y = doubleMul x y
  negate x = doubleNegate x
  abs x = doubleAbs x
  signum x = if x > 0 then 1 else if x < 0 then -1 else x
  fromInteger n = integerToDouble n

instance Num Float where
  x + y = floatAdd x y
  x - y = floatSub x y
  x * y = floatMul x y
  negate x = floatNegate x
  abs x = floatAbs x
  signum x = if x > 0 then 1 else if x < 0 then -1 else x
  fromInteger n = doubleToFloat (integerToDouble n)
