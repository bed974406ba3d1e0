{-# LANGUAGE RoleAnnotations #-}

-- | Immutable arrays, boxed and unboxed. Each is filled by writes before anyone can see it.
module Matcha.Array.Immutable
  ( Array (..), UArray (..), IArray (..), checkedSize, checkedIndex, forPositions, fillFromList
  , array, listArray, accumArray, (!), indices, elems, assocs, (//), accum, amap, ixmap
  ) where

import Data.Foldable
import Data.Kind
import Matcha.Array.Element
import Matcha.Base (build, foldrList)
import Matcha.Ix
import Matcha.Monad (when)
import Matcha.Prim
import Matcha.Read
import Matcha.Show

infixl 9 !, //

-- | The bounds, the number of elements, and the elements.
type role Array nominal representational
data Array i e = Array !i !i !Int !(BoxedArray e)

-- | An array of numbers, characters or truth values, stored without pointers. It is strict in its elements.
type role UArray nominal nominal
data UArray i (e :: Type) = UArray !i !i !Int !ByteArray

class IArray a e where
  bounds :: Ix i => a i e -> (i, i)
  numElements :: Ix i => a i e -> Int

  -- | The element at a position from 0, unchecked.
  unsafeAt :: Ix i => a i e -> Int -> e

  -- | These build an array, and are the operations of mutable ones. See Note [Hidden methods].
  allocate :: Ix i => (i, i) -> IO (a i e)

  allocateFilled :: Ix i => (i, i) -> e -> IO (a i e)
  clone :: a i e -> IO (a i e)
  peek :: a i e -> Int -> IO e
  poke :: a i e -> Int -> e -> IO ()

instance IArray Array e where
  bounds (Array low high _ _) = (low, high)
  numElements (Array _ _ size _) = size
  unsafeAt (Array _ _ _ elements) position = indexBoxedArray elements position
  allocate limits = allocateFilled limits undefinedElement
  allocateFilled limits@(low, high) x = do
    let !size = checkedSize limits
    elements <- newBoxedArray size x
    pure $! Array low high size elements
  clone (Array low high size elements) = cloneBoxedArray elements >>= \copy -> pure $! Array low high size copy
  peek (Array _ _ _ elements) position = readBoxedArray elements position
  poke (Array _ _ _ elements) position x = writeBoxedArray elements position x

undefinedElement :: a
undefinedElement = errorWithoutStackTrace "(Array.!): undefined array element"

instance Unboxed e => IArray UArray e where
  bounds (UArray low high _ _) = (low, high)
  numElements (UArray _ _ size _) = size
  unsafeAt (UArray _ _ _ bytes) position = indexElement bytes position
  allocate limits@(low, high) = do
    let !size = checkedSize limits
    bytes <- newByteArray ((size * elementBits @e + 63) `quot` 64 * 8)
    pure $! UArray low high size bytes
  allocateFilled limits x = do
    made@(UArray _ _ size bytes) <- allocate limits
    -- Fills the first word element by element, and the others with copies of it.
    let perWord = intQuot 64 (elementBits @e)
    forPositions (min size perWord) (\position -> writeElement bytes position x)
    word <- if size == 0 then pure 0 else read64 bytes 0
    when (word /= 0) (forPositions (intQuot (size + perWord - 1) perWord) (\position -> write64 bytes position word))
    pure made
  clone (UArray low high size bytes) = cloneByteArray bytes >>= \copy -> pure $! UArray low high size copy
  peek (UArray _ _ _ bytes) position = readElement bytes position
  poke (UArray _ _ _ bytes) position x = writeElement bytes position x

-- | The number of elements, small enough that their size in bits is an Int.
checkedSize :: Ix i => (i, i) -> Int
checkedSize limits
  | size < 0 = errorWithoutStackTrace "Negative range size"
  | size >= 0x100000000000000 = errorWithoutStackTrace "Array too large"
  | otherwise = size
  where
    size = rangeSize limits

-- | The position of an index among this many elements. The second test keeps a faulty Ix instance from reaching memory.
checkedIndex :: Ix i => (i, i) -> Int -> i -> Int
checkedIndex limits size i = let position = index limits i in if wordLt position size then position else badIndex
{-# INLINE checkedIndex #-}

positionIn :: (IArray a e, Ix i) => a i e -> i -> Int
positionIn arr i = checkedIndex (bounds arr) (numElements arr) i
{-# INLINE positionIn #-}

forPositions :: Monad m => Int -> (Int -> m ()) -> m ()
forPositions count action = go 0
  where
    go !position = if position >= count then return () else action position >> go (position + 1)
{-# INLINE forPositions #-}

-- | Writes at most this many elements of a list.
fillFromList :: Monad m => Int -> (Int -> e -> m ()) -> [e] -> m ()
fillFromList count write list = go 0 list
  where
    go !position rest
      | position < count, x : xs <- rest = write position x >> go (position + 1) xs
      | otherwise = return ()
{-# INLINE fillFromList #-}

-- | Makes an array and then writes it.
construct :: IO (a i e) -> (a i e -> IO ()) -> a i e
construct make fill = unsafePerformIO (make >>= \arr -> fill arr >> pure arr)
{-# INLINE construct #-}

replaceAll :: (IArray a e, Ix i) => [(i, e)] -> a i e -> IO ()
replaceAll entries arr = for_ entries (\(i, x) -> poke arr (positionIn arr i) x)
{-# INLINE replaceAll #-}

combineAll :: (IArray a e, Ix i) => (e -> x -> e) -> [(i, x)] -> a i e -> IO ()
combineAll f entries arr = for_ entries $ \(i, x) -> do
  let !position = positionIn arr i
  old <- peek arr position
  poke arr position $! f old x
{-# INLINE combineAll #-}

-- | An array from its bounds and its entries. The last entry for an index wins.
array :: (IArray a e, Ix i) => (i, i) -> [(i, e)] -> a i e
array limits entries = construct (allocate limits) (replaceAll entries)
{-# INLINE array #-}

listArray :: (IArray a e, Ix i) => (i, i) -> [e] -> a i e
listArray limits xs = construct (allocate limits) (\arr -> fillFromList (numElements arr) (poke arr) xs)

-- | Starts each element from one value, and combines the entries into it, strictly.
accumArray :: (IArray a e, Ix i) => (e -> x -> e) -> e -> (i, i) -> [(i, x)] -> a i e
accumArray f start limits entries = construct (allocateFilled limits start) (combineAll f entries)
{-# INLINE accumArray #-}

(!) :: (IArray a e, Ix i) => a i e -> i -> e
arr ! i = unsafeAt arr (positionIn arr i)
{-# INLINE (!) #-}

indices :: (IArray a e, Ix i) => a i e -> [i]
indices arr = range (bounds arr)

elems :: (IArray a e, Ix i) => a i e -> [e]
elems arr = [unsafeAt arr position | position <- [0 .. numElements arr - 1]]
{-# INLINE elems #-}

assocs :: (IArray a e, Ix i) => a i e -> [(i, e)]
assocs arr = build (\cons nil -> foldrList (step cons) (\_ -> nil) (indices arr) 0)
  where
    step cons i continue !position = cons (i, unsafeAt arr position) (continue (position + 1))
{-# INLINE assocs #-}

-- | A copy with some elements replaced.
(//) :: (IArray a e, Ix i) => a i e -> [(i, e)] -> a i e
arr // entries = construct (clone arr) (replaceAll entries)

accum :: (IArray a e, Ix i) => (e -> x -> e) -> a i e -> [(i, x)] -> a i e
accum f arr entries = construct (clone arr) (combineAll f entries)

amap :: (IArray a e', IArray a e, Ix i) => (e' -> e) -> a i e' -> a i e
amap f arr = construct (allocate (bounds arr)) $ \new ->
  forPositions (numElements arr) (\position -> peek arr position >>= \x -> poke new position (f x))

-- | An array whose element at each index is the old one's at the function of that index.
ixmap :: (IArray a e, Ix i, Ix j) => (i, i) -> (i -> j) -> a j e -> a i e
ixmap limits f arr = array limits [(i, arr ! f i) | i <- range limits]

-- * Instances

equalArrays :: (IArray a e, Ix i, Eq e) => a i e -> a i e -> Bool
equalArrays x y = if numElements x == 0 then numElements y == 0 else bounds x == bounds y && elems x == elems y

showArray :: (IArray a e, Ix i, Show i, Show e) => Int -> a i e -> ShowS
showArray context arr =
  showParen (context > 9) (showPrefix "array" [(`showsPrec` bounds arr), (`showsPrec` assocs arr)] 0)

readArrayText :: (IArray a e, Ix i, Read i, Read e) => Int -> ReadS (a i e)
readArrayText = readAlternatives [(10, readPure array `readToken` "array" `readField` 11 `readField` 11)]

instance (Ix i, Eq e) => Eq (Array i e) where
  (==) = equalArrays

instance (Ix i, Ord e) => Ord (Array i e) where
  compare x y = compare (assocs x) (assocs y)

instance (Ix i, Show i, Show e) => Show (Array i e) where
  showsPrec = showArray

instance (Ix i, Read i, Read e) => Read (Array i e) where
  readsPrec = readArrayText

instance (Ix i, Eq e, IArray UArray e) => Eq (UArray i e) where
  (==) = equalArrays

instance (Ix i, Ord e, IArray UArray e) => Ord (UArray i e) where
  compare x y = compare (assocs x) (assocs y)

instance (Ix i, Show i, Show e, IArray UArray e) => Show (UArray i e) where
  showsPrec = showArray

instance (Ix i, Read i, Read e, IArray UArray e) => Read (UArray i e) where
  readsPrec = readArrayText

-- | An array with the bounds of another, which needs no Ix.
sameShape :: Array i a -> (Array i b -> IO ()) -> Array i b
sameShape (Array low high size _) =
  construct (newBoxedArray size undefinedElement >>= \new -> pure $! Array low high size new)

instance Functor (Array i) where
  fmap f arr@(Array _ _ size _) =
    sameShape arr (\new -> forPositions size (\position -> peek arr position >>= \x -> poke new position (f x)))

instance Foldable (Array i) where
  foldr f z (Array _ _ size elements) = go 0
    where
      go !position = if position == size then z else f (indexBoxedArray elements position) (go (position + 1))
  foldl f z (Array _ _ size elements) = go (size - 1)
    where
      go !position = if position < 0 then z else f (go (position - 1)) (indexBoxedArray elements position)
  foldl' f z (Array _ _ size elements) = go 0 z
    where
      go !position !acc =
        if position == size then acc else go (position + 1) (f acc (indexBoxedArray elements position))
  length (Array _ _ size _) = size
  null arr = length arr == 0

instance Ix i => Traversable (Array i) where
  traverse f arr = listArray (bounds arr) <$> traverse f (elems arr)
