-- RUN: %verify %s
{-# LANGUAGE TypeFamilies, UndecidableSuperClasses #-}
module EndlessSuperclasses where

class (Show a, Tower (Next a)) => Tower a where
  type Next a
  next :: a -> Next a

third :: Tower a => a -> String
third = show . next . next
