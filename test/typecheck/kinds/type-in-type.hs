-- RUN: %verify %s
-- RUN: not %matcha check %s -XNoCUSKs
-- A fully annotated family may call itself at another kind, as it could when TypeInType was in use.
{-# LANGUAGE TypeFamilies, TypeInType, UndecidableInstances #-}
module TypeInType where

import GHC.TypeLits

type family Arguments (t :: k) :: Nat where
  Arguments (f x) = 1 + Arguments f
  Arguments t = 0
