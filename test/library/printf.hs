-- RUN: %runs %s -i%S/Inputs
-- Text.Printf, over all combinations of flags, widths and precisions.
import Data.Int
import Data.Word
import Support
import System.IO
import Text.Printf

formats :: String -> [String]
formats conversions =
  [ '%' : flags ++ width ++ precision ++ [c]
  | c <- conversions, flags <- ["", "-", "0", "+", " ", "#", "-0", "0+#"], width <- ["", "9"],
    precision <- ["", ".", ".3"]
  ]

each :: (PrintfArg a) => String -> [a] -> IO ()
each conversions values = mapM_ one conversions
  where
    one c = digest ['%', c] [printf format x :: String | format <- formats [c], x <- values]

main :: IO ()
main = do
  each "diuxXobvc" [0, 7, 100000, -42, 65 :: Int]
  each "dx" [-5, 2 ^ (70 :: Int) :: Integer] >> each "ux" [-1, 3 :: Int8] >> each "d" [maxBound :: Word64]
  each "feEgGv" [0, 0.05, 0.5, 2.5, -1234.5678, 1e7, 1 / 0 :: Double] >> each "fg" [0.1, 1e10 :: Float]
  each "sv" ["", "ab", "abcdefghijkl"] >> each "cvd" "x"
  observe "stars"
    (printf "%*d|%*d|%.*f|%%" (4 :: Int) (1 :: Int) (-4 :: Int) (2 :: Int) (1 :: Int) (pi :: Double) :: String)
  observe "lengths" (printf "%hhx %hx %lx %lld" (-1 :: Int) (-1 :: Int) (-1 :: Int) (5 :: Int) :: String)
  mapM_ (observe "misuse") [printf "a%d", printf "a" 'x', printf "%s" 'x', printf "%" 'x', printf "%d" "x" :: String]
  printf "%s has %d\n" "IO" (2 :: Int)
  hPrintf stdout "%5.1f%c" (2.25 :: Double) '\n'
