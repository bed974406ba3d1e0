-- Integer, small and large: Pell's equation by continued fractions, and a spigot for the digits of e.
module Main (main) where

import Data.List (foldl')

squareRoot :: Integer -> Integer
squareRoot n = last (takeWhile (\root -> root * root <= n) [0 ..])

-- | The least x for which x^2 - n y^2 = 1 has a solution.
pell :: Integer -> Integer
pell n = go 0 1 root (1, root) (0, 1)
  where
    root = squareRoot n
    go m d a (p', p) (q', q)
      | p * p - n * q * q == 1 = p
      | otherwise =
          let m2 = d * a - m
              d2 = (n - m2 * m2) `div` d
              a2 = (root + m2) `div` d2
           in go m2 d2 a2 (p, a2 * p + p') (q, a2 * q + q')

digitsOfE :: Int -> Integer
digitsOfE count = sum (takeWhile (> 0) (scanl div (10 ^ count) [1 ..]))

main :: IO ()
main = do
  limit <- readLn
  print (foldl' max 0 [pell n | n <- [2 .. limit], squareRoot n ^ (2 :: Int) /= n] `mod` 1000000007)
  print (length (filter (== '7') (show (digitsOfE (fromInteger limit)))))
