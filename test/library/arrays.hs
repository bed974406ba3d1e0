-- RUN: %runs %s -i%S/Inputs
-- Immutable and mutable arrays, boxed and unboxed, and Data.Ix.
import Control.Monad
import Control.Monad.ST
import Data.Array qualified as Boxed
import Data.Array.Base (unsafeAt, unsafeRead, unsafeWrite)
import Data.Array.IO
import Data.Array.ST
import Data.Array.Unboxed
import Data.Int
import Data.Word
import Support

-- | Fills, overwrites and reads an unboxed array whose length is no multiple of a word.
element :: forall e. (IArray UArray e, MArray IOUArray e IO, Show e) => String -> (Int -> e) -> IO ()
element name convert = do
  mutable <- newArray (-3, 67) (convert (-1)) :: IO (IOUArray Int e)
  zipWithM_ (writeArray mutable) (take 40 (randoms 1 (-3, 67))) (map convert (randoms 2 (-100000, 100000)))
  frozen <- freeze mutable :: IO (UArray Int e)
  contents <- getAssocs mutable
  digest name [show contents, show (frozen // [(0, convert 7)]), show (listArray (1, 2) [convert 1] :: UArray Int e),
    show frozen]
{-# NOINLINE element #-}

data Suit = Clubs | Diamonds | Hearts
  deriving (Eq, Ord, Ix, Show)

indexing :: (Ix i, Show i) => String -> (i, i) -> IO ()
indexing name limits = digest name [(rangeSize limits, i, index limits i, inRange limits i) | i <- range limits]

main :: IO ()
main = do
  element "Int" id >> element "Bool" odd >> element @Char "Char" (toEnum . abs)
  element @Word "Word" fromIntegral
  element @Double "Double" ((/ 3) . fromIntegral) >> element @Float "Float" ((/ 3) . fromIntegral)
  element @Int8 "Int8" fromIntegral >> element @Int16 "Int16" fromIntegral >> element @Int32 "Int32" fromIntegral
  element @Word8 "Word8" fromIntegral >> element @Word16 "Word16" fromIntegral >> element @Word32 "Word32" fromIntegral
  element @Int64 "Int64" fromIntegral >> element @Word64 "Word64" fromIntegral
  indexing "pairs" (('a', -1 :: Integer), ('c', 2)) >> indexing "triples" ((False, LT, Clubs), (True, GT, Diamonds))
  indexing "quadruples" ((0 :: Int, 1 :: Word8, (), 'a'), (1, 3, (), 'b'))
  observe "empty ranges"
    (rangeSize ((1, 1), (0, 5 :: Int) :: (Int, Int)), range ('b', 'a'), inRange (Clubs, Diamonds) Hearts)

  let arrays = [Boxed.listArray (1, length xs) xs | xs <- lists 3 9 (0, 9)]
      entries arr = zip (filter (inRange (bounds arr)) [2, 1, 2]) [10 ..]
  digest "queries"
    [(Boxed.bounds a, Boxed.indices a, Boxed.elems a, Boxed.assocs a, Just a, read (show a) == a) | a <- arrays]
  digest "updates" [(a Boxed.// entries a, Boxed.accum (-) a (entries a), amap show a, fmap negate a) | a <- arrays]
  digest "folds" [(foldr (-) 0 a, foldl (-) 0 a, sum a, length a, null a, traverse (\x -> (show x, x)) a) | a <- arrays]
  digest "order" [(a == b, compare a b) | a <- take 20 arrays, b <- take 20 arrays]
  digest "accumArray" [Boxed.accumArray (flip (:)) "" (0, 3) (zip xs ['a' ..]) | xs <- lists 4 12 (0, 3)]
  observe "ixmap" (ixmap ((0, 0), (1, 1)) (\(i, j) -> 2 * j + i) (listArray (0, 3) "abcd") :: UArray (Int, Int) Char)
  let fibs = Boxed.listArray (0, 50) (0 : 1 : [fibs ! (n - 1) + fibs ! (n - 2) | n <- [2 ..]]) :: Array Int Integer
  observe "recursive" (fibs ! 50, unsafeAt fibs 10)
  observe "undefined element" (Boxed.array (1, 3 :: Int) [(1, 'a'), (1, 'b')])
  observe "strict accumulation" (Boxed.bounds (Boxed.accumArray (const id) () ('a', 'a') [('a', bottom)]))
  observe "out of range" (Boxed.listArray ('a', 'b') "xy" ! 'c')
  observe "out of range in one dimension" (Boxed.listArray ((0, 0), (1, 1) :: (Int, Int)) "abcd" ! (0, 2))

  observe "runSTUArray" (runSTUArray (newArray_ ('a', 'c') >>= \a -> unsafeWrite a 1 (5 :: Int) >> pure a))
  observe "runSTArray" (runSTArray (newListArray (False, True) "ab" >>= mapArray succ >>= mapIndices (False, True) not))
  observe "thaw copies" $ runST $ do
    copy <- thaw fibs :: ST s (STArray s Int Integer)
    writeArray copy 1 9
    (,,,) (fibs ! 1) (copy == copy) <$> unsafeRead copy 1 <*> getBounds copy
  attempt "unset" (newArray_ ('a', 'a') >>= \a -> readArray (a :: IOArray Char ()) 'a')
  attempt "write out of range" (newArray ('a', 'b') () >>= \a -> writeArray (a :: IOArray Char ()) 'c' ())
