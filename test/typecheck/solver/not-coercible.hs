-- RUN: %verify %s
{-# LANGUAGE RoleAnnotations #-}
module NotCoercible where
import Data.Coerce
import Data.Functor.Identity (Identity)

newtype Age = Age Int

type role Ordered nominal
data Ordered a = Ordered [a]

different :: Int -> Bool
different = coerce -- error: not-coercible

hidden :: Identity Int -> Int
hidden = coerce -- error: not-coercible

unknownRole :: f Age -> f Int
unknownRole = coerce -- error: not-coercible

nominalRole :: Ordered Age -> Ordered Int
nominalRole = coerce -- error: type-mismatch
