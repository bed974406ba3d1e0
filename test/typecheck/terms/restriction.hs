-- RUN: %verify %s
module Restriction where

twoTypes :: (Int, Double)
twoTypes = let n = 1 in (n, n) -- error: type-mismatch

shown :: Show a => a -> String
(shown, other) = (show, ()) -- error: monomorphism-restriction
