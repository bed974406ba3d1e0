-- RUN: %verify %s
-- Without sharing, the types and the proof here would have 2^64 nodes.
{-# LANGUAGE DataKinds, TypeFamilies, UndecidableInstances #-}
module SharedReduction where
import Data.Type.Equality
import GHC.TypeLits

type family Fib (n :: Nat) :: Nat where
  Fib 0 = 0
  Fib 1 = 1
  Fib n = Fib (n - 1) + Fib (n - 2)

type family Twin (n :: Nat) a where
  Twin 0 a = a
  Twin n a = Twin (n - 1) (a, a)

fib :: Fib 90 :~: 2880067194370816120
fib = Refl

doubled :: Twin 64 Int :~: Twin 63 (Int, Int)
doubled = Refl

splitGiven :: Twin 64 a ~ Twin 64 b => a -> b
splitGiven x = x
