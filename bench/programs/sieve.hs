-- Loops over an unboxed mutable array.
module Main (main) where

import Control.Monad (forM_, when)
import Data.Array.ST (newArray, readArray, runSTUArray, writeArray)
import Data.Array.Unboxed (UArray, (!))

primality :: Int -> UArray Int Bool
primality limit = runSTUArray $ do
  flags <- newArray (2, limit) True
  forM_ (takeWhile (\n -> n * n <= limit) [2 ..]) $ \n -> do
    prime <- readArray flags n
    when prime (forM_ [n * n, n * n + n .. limit] (\multiple -> writeArray flags multiple False))
  pure flags

main :: IO ()
main = do
  limit <- readLn
  print (sum [length (filter (table !) [2 .. size]) | size <- [limit .. limit + 19], let table = primality size])
