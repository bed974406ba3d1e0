{-# LANGUAGE NoImplicitPrelude #-}

-- | The portable part of GHC's module of extensions.
module GHC.Exts (Constraint, Any, IsString (..), build, lazy, inline, the, sortWith, groupWith, Down (..)) where

import Data.List (groupBy, sortBy)
import Data.Ord
import Matcha.Base
import Matcha.Builtin (Any)
import Matcha.List

-- | Hints to GHC's optimiser, and the identity here.
lazy, inline :: a -> a
lazy x = x
inline x = x

-- | The element of a list whose elements are all equal.
the :: Eq a => [a] -> a
the [] = errorWithoutStackTrace "GHC.Exts.the: empty list"
the (x : xs) = if all (== x) xs then x else errorWithoutStackTrace "GHC.Exts.the: non-identical list"

sortWith :: Ord b => (a -> b) -> [a] -> [a]
sortWith key = sortBy (comparing key)

groupWith :: Ord b => (a -> b) -> [a] -> [[a]]
groupWith key = groupBy (\x y -> key x == key y) . sortWith key
