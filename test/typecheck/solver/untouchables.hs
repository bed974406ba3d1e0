-- RUN: %verify %s
-- Only a given equality about outside types makes outer variables untouchable.
{-# LANGUAGE GADTs #-}
module Untouchables where

data Tag a where
  Number :: Tag Int

data Shown = forall a. Show a => Shown a
data Pinned = forall a. a ~ Int => Pinned a

underClass (Shown x) = show x

underLocalEquality (Pinned x) = x + 1

underEquality :: Tag a -> ()
underEquality tag = (case tag of Number -> 'x') `seq` () -- error: untouchable

escaping (Shown x) = x -- error: skolem-escape
