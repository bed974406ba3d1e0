-- RUN: %verify %s
-- The kind of a variable may mention only the variables before it.
{-# LANGUAGE DataKinds #-}
module T where

import Data.Kind
import Data.Proxy

data Alike (a :: k) (b :: k)

sorted :: Alike a (b :: k) -> ()
sorted _ = ()

backwards :: forall a k (b :: k). Alike a b -> () -- error: ill-scoped-kind
backwards _ = ()

data Backwards a k (b :: k) (c :: Alike a b) -- error: ill-scoped-kind

type Tagged :: forall k -> forall (b :: k). Proxy b -> Type
data Tagged k a

escapes :: forall k (x :: k). Proxy x -> Proxy (Tagged k) -> () -- error: ill-scoped-kind
escapes _ _ = ()
