-- RUN: %verify %s
-- Without PolyKinds an unknown kind is Type.
{-# LANGUAGE Haskell2010 #-}
module T where

data Tag a = Tag

plain :: Tag Int
plain = Tag

higher :: Tag Maybe -- error: kind-mismatch
higher = Tag
