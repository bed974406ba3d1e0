-- RUN: %verify %s
{-# LANGUAGE DataKinds, TypeLambdas #-}
module T where

import Data.Kind
import Data.Proxy

data Constructor (f :: Type -> Type)

type A = Constructor (\a -> [a]) -- error: kind-mismatch
type B = Proxy (\a -> forall b. b -> a) -- error: illegal-polytype
type C = Proxy (\k -> Proxy ('[] :: [k])) -- error: unsupported
