-- RUN: %runs %s
-- Young values stay alive when only an old variable, array or thunk points to them.
module Main (main) where

import Control.Monad
import Data.Array
import Data.Array.ST
import Data.IORef

scatter :: Int -> Array Int [Int]
scatter size = runSTArray $ do
  cells <- newArray (0, size - 1) [size]
  forM_ [1 .. 1500] $ \step -> do
    let place = step * 7919 `mod` size
    old <- readArray cells place
    writeArray cells place (step : take 3 old)
  return cells

main :: IO ()
main = do
  variables <- mapM (newIORef . show) [1 .. 50 :: Int]
  forM_ [1 .. 40 :: Int] $ \step -> forM_ variables $ \variable -> modifyIORef variable (take 9 . (show step ++))
  mapM readIORef variables >>= print . take 2
  -- Smaller than a card, several cards, and a large object.
  forM_ [5, 300, 17000] $ \size -> print (sum (map sum (elems (scatter size))))
  let squares = map (\n -> show (n * n)) [1 .. 500 :: Int]
  print (length squares)
  print (sum (map length squares), last squares)
