-- RUN: %runs %s -i%S/Inputs
-- Conversions that do not suit their argument.
import Support
import Text.Printf

main :: IO ()
main = do
  sequence_
    [observe f (printf f x :: String) | f <- ["%s", "%d", "%10c", "%F"], x <- [1 / 0, -1 / 0, 0 / 0, 1 :: Double]]
  sequence_
    [ observe f (printf f n :: String)
    | f <- ["%hhx", "%hu", "%lo", "%llX", "%#hhx"], n <- [-256, -257, -65536, -65537, minBound :: Int]
    ]
  observe "Integer" (printf "%llx" (-2 ^ 70 :: Integer) :: String)
