-- RUN: %runs %s -i%S/Inputs
-- Data.Ratio and Data.Complex.
import Data.Complex
import Data.Ratio
import Support

fractions :: [Rational]
fractions = take 25 (zipWith (\n d -> toInteger n % toInteger d) (randoms 1 (-20, 20)) (randoms 2 (1, 8)))

points :: [Complex Double]
points = 0 : take 20 (zipWith (\x y -> fromIntegral x / 7 :+ fromIntegral y / 3) (randoms 3 (-20, 20)) (randoms 4 (1,
  9)))

-- | To six places, where the last bits depend on the formula.
rounded :: Complex Double -> Complex Integer
rounded = fmap (round . (* 1e6))

main :: IO ()
main = do
  digest "Ratio field" [(compare x y, x + y, x - y, x * y, x / y) | x <- fractions, y <- fractions]
  digest "Ratio parts"
    [(numerator x, denominator x, abs x, signum x, Just x, read (show x) == x, recip x) | x <- fractions]
  digest "Ratio rounding"
    [(properFraction x :: (Int, Rational), map ($ x) [truncate, round, ceiling, floor, fromEnum]) | x <- fractions]
  digest "Ratio ranges" [(take 5 [x .. y], take 5 [x, y .. 3]) | x <- fractions, y <- fractions]
  digest "approxRational"
    [approxRational x distance | x <- fractions ++ [toRational (pi :: Double)], distance <- [0, 0.001, 0.3, 2]]
  observe "zero denominator" (1 % (0 :: Int)) >> observe "signs" (3 % (-6 :: Int), (2 % 3 :: Rational) ^^ (-2 :: Int))
  digest "Complex field" [(z + w, z - w, z * w, z / w) | z <- points, w <- points]
  digest "Complex polar"
    [(polar z, abs z, signum z, conjugate z, uncurry mkPolar (polar z), cis (realPart z)) | z <- points]
  digest "Complex exact" [map ($ z) [exp, log, sqrt, sin, cos, sinh, cosh, (** (1 :+ 2)), (^ (7 :: Int))] | z <- points]
  digest "Complex rounded" [map (rounded . ($ z)) [tan, tanh, asin, acos, atan, asinh, acosh, atanh] | z <- points]
  observe "Complex text" (Just (1 :+ (-2) :: Complex Double), read "1 :+ (-2)" :: Complex Float,
    magnitude (3e200 :+ 4e200 :: Complex Double))
