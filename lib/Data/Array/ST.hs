-- | Mutable arrays in ST.
module Data.Array.ST (STArray, runSTArray, STUArray, runSTUArray, module Data.Array.MArray) where

import Data.Array.MArray
import Matcha.Array.Mutable (STArray, STUArray, runSTArray, runSTUArray)
