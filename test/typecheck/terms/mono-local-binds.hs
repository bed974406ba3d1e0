-- RUN: %verify %s -XMonoLocalBinds
module MonoLocalBinds where

closed :: (Char, Bool)
closed = let same x = x in (same 'c', same True)

open :: Int -> ((Int, Char), (Int, Bool))
open n = let tag x = (n, x) in (tag 'c', tag True) -- error: type-mismatch
