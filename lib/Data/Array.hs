-- | Immutable arrays that are lazy in their elements.
module Data.Array
  ( module Data.Ix, Array, array, listArray, accumArray, (!), bounds, indices, elems, assocs, (//), accum, ixmap
  ) where

import Data.Ix
import Matcha.Array.Immutable (Array (..))
import Matcha.Array.Immutable qualified as Any

infixl 9 !, //

array :: Ix i => (i, i) -> [(i, e)] -> Array i e
array limits entries = Any.array limits entries
{-# INLINE array #-}

listArray :: Ix i => (i, i) -> [e] -> Array i e
listArray limits xs = Any.listArray limits xs

accumArray :: Ix i => (e -> a -> e) -> e -> (i, i) -> [(i, a)] -> Array i e
accumArray f start limits entries = Any.accumArray f start limits entries
{-# INLINE accumArray #-}

(!) :: Ix i => Array i e -> i -> e
arr ! i = arr Any.! i
{-# INLINE (!) #-}

bounds :: Array i e -> (i, i)
bounds (Array low high _ _) = (low, high)

indices :: Ix i => Array i e -> [i]
indices arr = Any.indices arr

elems :: Array i e -> [e]
elems arr = foldr (:) [] arr

assocs :: Ix i => Array i e -> [(i, e)]
assocs arr = Any.assocs arr

(//) :: Ix i => Array i e -> [(i, e)] -> Array i e
arr // entries = arr Any.// entries

accum :: Ix i => (e -> a -> e) -> Array i e -> [(i, a)] -> Array i e
accum f arr entries = Any.accum f arr entries

ixmap :: (Ix i, Ix j) => (i, i) -> (i -> j) -> Array j e -> Array i e
ixmap limits f arr = Any.ixmap limits f arr
