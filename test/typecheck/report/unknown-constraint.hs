-- RUN: %verify %s
-- A constraint that is nothing but an unknown is reported like any other.
{-# LANGUAGE GADTs #-}
module T where

data Dict c = c => Dict

size :: Dict c -> Int
size _ = 0

unchosen :: Int
unchosen = size Dict -- error: ambiguous-type

restricted = Dict -- error: ambiguous-type

unusable :: c => Int -- error: ambiguous-type
unusable = 1
