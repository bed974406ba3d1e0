-- | All of the array functions, with reads and writes by unchecked position.
module Data.Array.Base
  ( IArray (bounds, numElements, unsafeAt), UArray, array, listArray, accumArray, (!), indices, elems, assocs, (//)
  , accum, amap, ixmap
  , MArray (..), STUArray, unsafeFreezeSTUArray, newListArray, readArray, writeArray, getElems, getAssocs, mapArray
  , mapIndices, freeze, thaw, unsafeFreeze, unsafeThaw
  ) where

import Matcha.Array.Immutable
import Matcha.Array.Mutable
