-- RUN: %verify %s
-- Givens that cannot hold get a warning, and still serve as evidence.
{-# LANGUAGE GADTs #-}
module InconsistentGivens where

data Is a b where
  Is :: Is a a

direct :: Is Int Bool -> Int -> Bool
direct Is n = n -- warning: inaccessible-code

chained :: Is (Int, Bool) (Bool, Char) -> Int -> Char
chained Is n = n -- warning: inaccessible-code

cyclic :: Is a [a] -> a -> [a]
cyclic Is x = x -- warning: inaccessible-code
