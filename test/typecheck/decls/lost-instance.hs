-- RUN: %verify %s
-- The terms that would have needed a failed instance are not blamed for it.
{-# LANGUAGE TypeFamilies #-}
module T where

data Broken = Broken Maybe -- error: kind-mismatch

type family F a
type instance F Int = [Broken]

empty :: F Int
empty = []
