-- | Immutable arrays of numbers, characters or truth values, stored without pointers.
module Data.Array.Unboxed (UArray, module Data.Array.IArray) where

import Data.Array.IArray
import Matcha.Array.Immutable (UArray)
