-- Doubles through higher-order functions: adaptive Simpson integration in two dimensions.
module Main (main) where

simpson :: (Double -> Double) -> Double -> Double -> Double
simpson f a b = (b - a) / 6 * (f a + 4 * f ((a + b) / 2) + f b)

integrate :: Double -> (Double -> Double) -> Double -> Double -> Double
integrate tolerance f from to = refine from to (simpson f from to)
  where
    refine a b whole
      | abs (left + right - whole) < tolerance = left + right
      | otherwise = refine a middle left + refine middle b right
      where
        middle = (a + b) / 2
        left = simpson f a middle
        right = simpson f middle b

main :: IO ()
main = do
  width <- readLn
  let surface x y = sqrt (1 + x * x * y * y) / (1 + (x - y) * (x - y))
  print (round (1000 * integrate 1e-12 (\x -> integrate 1e-12 (surface x) 0 width) 0 width) :: Int)
