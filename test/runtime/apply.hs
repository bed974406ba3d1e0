-- RUN: %runs %s
-- Unknown calls with too few, just enough and too many arguments, also beyond the registers.
module Main (main) where

{-# NOINLINE hide #-}
hide :: a -> a
hide x = x

three :: Int -> Int -> Int -> [Int]
three a b c = [a, b, c]

seven :: Int -> Int -> Int -> Int -> Int -> Int -> Int -> [Int]
seven a b c d e f g = [a, b, c, d, e, f, g]

{-# NOINLINE wide #-}
wide :: a -> a -> a -> a -> a -> a -> a -> a -> a -> a -> a -> a -> a -> a -> a -> a -> a -> [a]
wide a b c d e f g h i j k l m n o p q = [a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q]

{-# NOINLINE staged #-}
staged :: Int -> Int -> Int -> Int -> [Int]
staged a = if hide a > 0 then hide (\b -> hide (three (a + b))) else three

{-# NOINLINE reals #-}
reals :: Int -> Double -> Double -> Double -> Double -> Double -> Double -> Double -> Double -> Double -> [Double]
reals 0 !a !b !c !d !e !f !g !h !i = [a, b, c, d, e, f, g, h, i]
reals n a b c d e f g h i = drop 1 (a : reals (n - 1) b c d e f g h i (a + 1))

calls :: Int -> [[Int]]
calls n =
  [ hide three n 2 3
  , hide (hide three n) 2 3
  , hide (hide (hide three n) 2) 3
  , hide (hide seven n) 2 3 4 5 6 7
  , hide (hide seven n 2 3 4 5 6) 7
  , hide staged n 2 3 4
  , wide n 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17
  , hide wide n 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17
  , hide (hide wide n 2) 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17
  , hide (hide (hide wide n 2 3 4 5 6 7 8 9) 10 11 12 13 14 15 16) 17
  ]

main :: IO ()
main = do
  mapM_ print (calls 1)
  print (sum (concat (concatMap calls [1 .. 300])))
  print (reals 500 1 2 3 4 5 6 7 8 9)
