-- RUN: %runs %s
-- The stack grows as needed. With a tiny nursery, this ends soon only if collections skip the frames they have seen.
module Main (main) where

{-# NOINLINE digits #-}
digits :: Int -> Int
digits 0 = 0
digits n = let text = show n in last text `seq` case digits (n - 1) of !rest -> rest + length text

main :: IO ()
main = do
  print (digits 1000000)
  print (foldl (flip (:)) [] [1 .. 1000000 :: Int] `seq` foldr (\n rest -> rest - n) 0 [1 .. 1000000 :: Int])
