-- RUN: %verify %s
-- Lists, tuples, literals and GADT constructors are types too, with some exceptions.
{-# LANGUAGE DataKinds, GADTs, TypeFamilies #-}
module T where

import Data.Kind
import Data.Proxy
import GHC.TypeLits

data Peano = Z | S Peano

data Vec a (n :: Peano) where
  Nil :: Vec a Z
  Cons :: a -> Vec a n -> Vec a (S n)

type Row = '[ '(1, "one"), '(2, "two")] :: [(Nat, Symbol)]
type Two = Cons True (Cons False Nil) :: Vec Bool (S (S Z))
type Mixed = [Int, Maybe] -- error: kind-mismatch

data Shown = forall a. Show a => Shown a
type NoDictionary = Proxy 'Shown -- error: unpromotable

data family Box a
data instance Box Int = IntBox
type NoInstance = Proxy 'IntBox -- error: unpromotable

data Equal a = a ~ Int => Equal
type NoEquality = Proxy 'Equal -- error: unsupported

data Guarded :: forall k. k ~ Type => k -> Type -- error: unsupported
data Classy :: forall k. Show k => k -> Type -- error: constraint-in-kind
