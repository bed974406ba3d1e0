-- | Functions on any mutable array.
module Data.Array.MArray
  ( MArray (getBounds, newArray, newArray_), module Data.Ix, newListArray, readArray, writeArray, mapArray, mapIndices
  , getElems, getAssocs, freeze, thaw
  ) where

import Data.Ix
import Matcha.Array.Mutable
