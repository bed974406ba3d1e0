-- RUN: %runs %s
-- A fused pipeline gives what the same pipeline gives when a barrier keeps it from fusing, and is as lazy.
import Data.List

barrier :: [a] -> [a]
barrier xs = xs
{-# NOINLINE barrier #-}

edges :: [Int]
edges = [minBound, minBound + 1, -7, -1, 0, 1, 2, 5, maxBound - 1, maxBound]

main :: IO ()
main = do
  print (and [take 6 [a .. b] == take 6 (barrier [a .. b]) | a <- edges, b <- edges])
  print (and [take 9 [a, b .. c] == take 9 (barrier [a, b .. c]) | a <- edges, b <- edges, c <- edges])
  print [(n, take n (replicate 2 'x' ++ "yz")) | n <- [-1, 0, 1, 3, 9]]
  print (take 2 (map (+ 1) (1 : 2 : undefined)) :: [Int])
  print (zip (filter odd [1 ..]) "abc" :: [(Integer, Char)], zipWith (+) [1 .. 0] undefined :: [Int])
  print (length [undefined | _ <- [1 :: Int .. 3]], foldl (\_ x -> x) undefined [1 :: Int .. 4])
  print (foldl' (flip (:)) [] (takeWhile (< 40) (iterate (* 3) (1 :: Int))))
  print (take 5 (concatMap (\x -> [x, -x]) [1 :: Integer, 4 ..]), or (map (> 2) [1 :: Int ..]))
