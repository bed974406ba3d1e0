-- RUN: %runs %s -i%S/Inputs
-- A Float rounds within its own range, even when it is infinite or NaN.
import Support

roundings :: Float -> ([Integer], (Integer, Float))
roundings x = ([floor x, ceiling x, truncate x, round x], properFraction x)

main :: IO ()
main = do
  mapM_ (\x -> observe (show x) (roundings x))
    [1 / 0, -1 / 0, 3.4028235e38, 3.9e18, -4.1e18, 8388607.5, 2.5, -3.5, -0.25]
  -- The sign of a computed NaN depends on the processor.
  observe "NaN" (let (whole, (n, rest)) = roundings (0 / 0) in (map abs (n : whole), rest))
