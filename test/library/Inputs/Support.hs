-- | Seeded inputs, and ways to print results compactly. Each test is plain Haskell, and its expected output is GHC's.
module Support (randoms, lists, listPairs, observe, attempt, digest, bottom) where

import Control.Exception
import Data.List (foldl', unfoldr)

-- | An endless list of numbers from a range.
randoms :: Int -> (Int, Int) -> [Int]
randoms seed (low, high) = map (\n -> low + (n `div` 65536) `mod` (high - low + 1)) (drop 3 (iterate next seed))
  where
    next n = n * 6364136223846793005 + 1442695040888963407

-- | Sixty lists of at most this length, with elements from a range. The first two are short.
lists :: Int -> Int -> (Int, Int) -> [[Int]]
lists seed longest range = take 60 (unfoldr cut (0 : 1 : randoms (seed + 1) (0, longest), randoms seed range))
  where
    cut (size : sizes, pool) = let (front, rest) = splitAt size pool in Just (front, (sizes, rest))
    cut ([], _) = Nothing

listPairs :: Int -> Int -> (Int, Int) -> [([Int], [Int])]
listPairs seed longest range = zip (lists seed longest range) (reverse (lists (seed + 100) longest range))

bottom :: a
bottom = errorWithoutStackTrace "bottom"

-- | At most this many characters of a text. If it fails on the way, the first line of the exception ends it.
salvage :: Int -> String -> IO String
salvage 0 _ = pure "..."
salvage room text = do
  step <- try (evaluate (case text of c : _ -> c `seq` text; [] -> []))
  case step of
    Left e -> pure ("<" ++ takeWhile (/= '\n') (show (e :: SomeException)) ++ ">")
    Right [] -> pure []
    Right (c : rest) -> (c :) <$> salvage (room - 1) rest

-- | Prints as much of a value as exists, which shows how lazy it is.
observe :: Show a => String -> a -> IO ()
observe label x = salvage 300 (show x) >>= \text -> putStrLn (label ++ ": " ++ text)

-- | Prints the result of an action, or its exception.
attempt :: Show a => String -> IO a -> IO ()
attempt label action = try action >>= either (\e -> observe label (throw (e :: SomeException) :: ())) (observe label)

-- | Prints a hash of many results, and the start of the last.
digest :: Show a => String -> [a] -> IO ()
digest label results = do
  texts <- mapM (salvage 100000 . show) results
  let hash = foldl' (\h c -> (h * 131 + fromEnum c) `mod` 1000000007) 0 (unlines texts)
  putStrLn (label ++ " #" ++ show hash ++ " " ++ take 70 (last texts))
