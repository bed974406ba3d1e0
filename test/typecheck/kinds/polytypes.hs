-- RUN: %verify %s
-- Where a `forall` or a context may stand.
{-# LANGUAGE TypeFamilies #-}
module T where

import Data.Kind

type Identity = forall a. a -> a
type Ignoring r = forall a. a -> r

nested :: Ignoring (Ignoring ()) -> Identity
nested _ x = x

listed :: [forall a. a -> a] -- error: illegal-polytype
listed = []

hidden :: Maybe Identity -- error: illegal-polytype
hidden = Nothing

passed :: Ignoring (forall a. a) -- error: missing-extension
passed = undefined

quantified :: (forall a. Eq (f a)) => f Int -> Bool -- error: illegal-polytype
quantified _ = True

visible :: forall a -> a -> a -- error: visible-forall
visible = undefined

type family F a where
  F Int = Identity -- error: illegal-polytype
