-- RUN: %runs %s -i%S/Inputs
-- Double and Float: conversions, rounding, and every notation of Numeric.
import Data.Ratio
import Numeric
import Support

floating :: (RealFloat a, Enum a, Show a, Read a) => String -> [a] -> IO ()
floating name finite = do
  let xs = [0 / 0, 1 / 0, -1 / 0] ++ finite
      precisions = Nothing : map Just [-1, 0, 1, 3, 20]
  digest (name ++ " show") [(x, Just x) | x <- xs]
  digest (name ++ " read") [read (show x) `asTypeOf` x | x <- xs]
  digest (name ++ " rounding") [map ($ x) [truncate, round, ceiling, floor] :: [Integer] | x <- finite]
  digest (name ++ " to Int") [map ($ x) [truncate, round, ceiling, floor] :: [Int] | x <- finite, abs x < 1e18]
  digest (name ++ " fraction") [(n :: Integer, abs rest) | x <- finite, let (n, rest) = properFraction x]
  digest (name ++ " parts")
    [(decodeFloat x, exponent x, significand x, scaleFloat 3 x, scaleFloat (-40) x) | x <- finite]
  digest (name ++ " rational") [(toRational x, fromRational (toRational x * 10 / 3) `asTypeOf` x) | x <- finite]
  digest (name ++ " classes") [map ($ x) [isNaN, isInfinite, isDenormalized, isNegativeZero] | x <- xs]
  digest (name ++ " signs") [(abs x, signum x, negate x, recip x) | x <- xs]
  digest (name ++ " functions")
    [map ($ x) [sqrt, exp, log, sin, cos, atan, tanh, log1p, expm1, (** 1.5), logBase 2] | x <- xs]
  digest (name ++ " atan2") [atan2 y x | x <- take 12 xs, y <- take 12 xs]
  digest (name ++ " order") [(compare x y, x < y, x >= y, max x y, min x y) | x <- take 9 xs, y <- take 9 xs]
  digest (name ++ " showEFloat") [showEFloat p x "" | x <- xs, p <- precisions]
  digest (name ++ " showFFloat") [(showFFloat p x "", showFFloatAlt p x "") | x <- xs, p <- precisions]
  digest (name ++ " showGFloat") [showGFloat p x "" | x <- xs, p <- precisions]
  digest (name ++ " showHFloat") [showHFloat x "" | x <- xs]
  digest (name ++ " digits") [floatToDigits base (abs x) | x <- finite, base <- [2, 7, 10]]
  observe (name ++ " ranges") ([[0.1, 0.2 .. 1], [1 .. 3.5], [3, 2.5 .. 1.3], take 3 [0.1 ..]] `asTypeOf` [xs])

samples :: RealFloat a => (Int, Int) -> [a]
samples exponents =
  [0, -0, 1, -1, 0.5, 1.5, 2.5, -2.5, 0.1, 0.05, 0.25, 0.35, 9.995, 999.9999, 1e7, 9999999, 1e21, 1e23, 123456.789]
    ++ [encodeFloat 1 e | e <- [fst exponents, fst exponents + 30 .. snd exponents]]
    ++ take 60 (zipWith (encodeFloat . toInteger) (randoms 1 (-8000000, 8000000)) (randoms 2 exponents))
    ++ take 150 (zipWith (\n d -> fromIntegral n / fromIntegral d) (randoms 3 (-99999, 99999)) (randoms 4 (1, 9999)))

main :: IO ()
main = do
  floating "Double" (samples (-1074, 990) :: [Double])
  floating "Float" (samples (-149, 100) :: [Float])
  observe "extremes"
    (map read ["1e400", "1e-400", "2.4703282292062328e-324", "1.7976931348623157e308", "0x10"] :: [Double])
  observe "huge exponent" (read "1e1000000000" :: Double)
  observe "ties" (map fromRational [2 ^ (53 :: Int) + 1, 2 ^ (53 :: Int) + 3, 1 % 3, 10 ^ (400 :: Int)] :: [Double])
  observe "realToFrac"
    (realToFrac (0.1 :: Float) :: Double, realToFrac (0.1 :: Double) :: Float, realToFrac (1.5 :: Double) :: Rational)
  observe "powers" (1.1 ^ (37 :: Int) :: Double, 1.1 ^^ (-5 :: Int) :: Double, pi :: Float,
    fromIntegral (2 ^ (70 :: Int) :: Integer) :: Double)
  observe "bases" (showHex (255 :: Int) "", showOct (64 :: Integer) "", showIntAtBase 2 ("ab" !!) (10 :: Int) "",
    showInt (7 :: Int) "")
  observe "negative" (showHex (-1 :: Int) "")
  observe "readers"
    (readHex "fFg" ++ readOct "178" ++ readDec "12a" ++ readSigned readDec " -3 " ++ readDec "x" :: [(Int, String)])
  observe "readFloat" (readFloat "1.25e1x" :: [(Rational, String)], lexDigits "12a")
