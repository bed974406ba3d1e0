-- Strings, Data.Map and sorting: the commonest of many generated words.
module Main (main) where

import Data.List (sortOn)
import qualified Data.Map.Strict as Map
import Data.Ord (Down (..))

spell :: Int -> String
spell 0 = ""
spell n = toEnum (fromEnum 'a' + n `rem` 26) : spell (n `quot` 26)

text :: Int -> String
text count = unwords [spell (1 + seed `rem` 331 * (seed `rem` 197)) | seed <- take count (iterate next 1)]
  where next seed = seed * 16807 `rem` 2147483647

main :: IO ()
main = do
  count <- readLn
  let counts = Map.fromListWith (+) [(word, 1 :: Int) | word <- words (text count)]
  print (Map.size counts)
  mapM_ print (take 5 (sortOn (Down . snd) (Map.toList counts)))
