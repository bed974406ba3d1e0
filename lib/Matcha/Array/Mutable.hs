{-# LANGUAGE RoleAnnotations #-}

-- | Mutable arrays. Each is an immutable array under a newtype, so freezing one in place costs nothing.
module Matcha.Array.Mutable
  ( MArray (..), STArray, STUArray, IOArray, IOUArray, runSTArray, runSTUArray, unsafeFreezeSTUArray
  , newListArray, readArray, writeArray, getElems, getAssocs, mapArray, mapIndices
  , freeze, thaw, unsafeFreeze, unsafeThaw
  ) where

import Data.Kind
import Matcha.Array.Element
import Matcha.Array.Immutable
import Matcha.Ix
import Matcha.Prim (sameObject, unsafePerformIO)
import Matcha.ST

class Monad m => MArray a e m where
  getBounds :: Ix i => a i e -> m (i, i)
  getNumElements :: Ix i => a i e -> m Int
  newArray :: Ix i => (i, i) -> e -> m (a i e)

  -- | The elements are undefined if boxed, and zero if unboxed.
  newArray_, unsafeNewArray_ :: Ix i => (i, i) -> m (a i e)

  -- | These take a position from 0, unchecked.
  unsafeRead :: Ix i => a i e -> Int -> m e

  unsafeWrite :: Ix i => a i e -> Int -> e -> m ()

  newArray limits x = do
    arr <- unsafeNewArray_ limits
    arr <$ forPositions (checkedSize limits) (\position -> unsafeWrite arr position x)
  newArray_ limits = newArray limits unsetElement
  unsafeNewArray_ limits = newArray_ limits

unsetElement :: a
unsetElement = errorWithoutStackTrace "MArray: undefined array element"

type role STArray nominal nominal representational
newtype STArray (s :: Type) i e = STArray (Array i e)

type role STUArray nominal nominal nominal
newtype STUArray (s :: Type) i e = STUArray (UArray i e)

newtype IOArray i e = IOArray (Array i e)

newtype IOUArray i e = IOUArray (UArray i e)

instance Eq (STArray s i e) where
  STArray x == STArray y = IOArray x == IOArray y

instance Eq (STUArray s i e) where
  STUArray x == STUArray y = IOUArray x == IOUArray y

instance Eq (IOArray i e) where
  IOArray (Array _ _ _ x) == IOArray (Array _ _ _ y) = sameObject x y

instance Eq (IOUArray i e) where
  IOUArray (UArray _ _ _ x) == IOUArray (UArray _ _ _ y) = sameObject x y

instance MArray (STArray s) e (ST s) where
  getBounds (STArray arr) = pure $! bounds arr
  getNumElements (STArray arr) = pure $! numElements arr
  newArray limits x = ST (STArray <$> allocateFilled limits x)
  unsafeRead (STArray arr) position = ST (peek arr position)
  unsafeWrite (STArray arr) position x = ST (poke arr position x)

instance Unboxed e => MArray (STUArray s) e (ST s) where
  getBounds (STUArray arr) = pure $! bounds arr
  getNumElements (STUArray arr) = pure $! numElements arr
  newArray limits x = ST (STUArray <$> allocateFilled limits x)
  newArray_ limits = ST (STUArray <$> allocate limits)
  unsafeRead (STUArray arr) position = ST (peek arr position)
  unsafeWrite (STUArray arr) position x = ST (poke arr position x)

instance MArray IOArray e IO where
  getBounds (IOArray arr) = pure $! bounds arr
  getNumElements (IOArray arr) = pure $! numElements arr
  newArray limits x = IOArray <$> allocateFilled limits x
  unsafeRead (IOArray arr) position = peek arr position
  unsafeWrite (IOArray arr) position x = poke arr position x

instance Unboxed e => MArray IOUArray e IO where
  getBounds (IOUArray arr) = pure $! bounds arr
  getNumElements (IOUArray arr) = pure $! numElements arr
  newArray limits x = IOUArray <$> allocateFilled limits x
  newArray_ limits = IOUArray <$> allocate limits
  unsafeRead (IOUArray arr) position = peek arr position
  unsafeWrite (IOUArray arr) position x = poke arr position x

-- | The array that a computation makes, without a copy.
runSTArray :: (forall s. ST s (STArray s i e)) -> Array i e
runSTArray thread = case thread of ST action -> case unsafePerformIO action of STArray arr -> arr

runSTUArray :: (forall s. ST s (STUArray s i e)) -> UArray i e
runSTUArray thread = case thread of ST action -> case unsafePerformIO action of STUArray arr -> arr

unsafeFreezeSTUArray :: STUArray s i e -> ST s (UArray i e)
unsafeFreezeSTUArray (STUArray arr) = pure arr

positionOf :: (MArray a e m, Ix i) => a i e -> i -> m Int
positionOf arr i = do
  limits <- getBounds arr
  size <- getNumElements arr
  return $! checkedIndex limits size i
{-# INLINE positionOf #-}

readArray :: (MArray a e m, Ix i) => a i e -> i -> m e
readArray arr i = positionOf arr i >>= \position -> unsafeRead arr position
{-# INLINE readArray #-}

writeArray :: (MArray a e m, Ix i) => a i e -> i -> e -> m ()
writeArray arr i x = positionOf arr i >>= \position -> unsafeWrite arr position x
{-# INLINE writeArray #-}

newListArray :: (MArray a e m, Ix i) => (i, i) -> [e] -> m (a i e)
newListArray limits xs = do
  arr <- newArray_ limits
  size <- getNumElements arr
  arr <$ fillFromList size (unsafeWrite arr) xs

getElems :: (MArray a e m, Ix i) => a i e -> m [e]
getElems arr = getNumElements arr >>= \size -> go (size - 1) []
  where
    go !position later
      | position < 0 = return later
      | otherwise = unsafeRead arr position >>= \x -> go (position - 1) (x : later)

getAssocs :: (MArray a e m, Ix i) => a i e -> m [(i, e)]
getAssocs arr = getBounds arr >>= \limits -> zip (range limits) <$> getElems arr

mapArray :: (MArray a e' m, MArray a e m, Ix i) => (e' -> e) -> a i e' -> m (a i e)
mapArray f arr = getBounds arr >>= \limits -> getElems arr >>= newListArray limits . map f

mapIndices :: (MArray a e m, Ix i, Ix j) => (i, i) -> (i -> j) -> a j e -> m (a i e)
mapIndices limits f arr = mapM (readArray arr . f) (range limits) >>= newListArray limits

-- | An immutable copy. The unsafe version copies too.
freeze, unsafeFreeze :: (Ix i, MArray a e m, IArray b e) => a i e -> m (b i e)
freeze arr = getBounds arr >>= \limits -> getElems arr >>= \xs -> return $! listArray limits xs
unsafeFreeze = freeze

-- | A mutable copy. The unsafe version copies too.
thaw, unsafeThaw :: (Ix i, IArray a e, MArray b e m) => a i e -> m (b i e)
thaw arr = do
  copy <- newArray_ (bounds arr)
  copy <$ forPositions (numElements arr) (\position -> unsafeWrite copy position (unsafeAt arr position))
unsafeThaw = thaw
