-- RUN: %matcha dump opt -O2 --verify-passes %s | FileCheck %s --implicit-check-not=Dict --implicit-check-not=fNum
-- Overloaded functions, local ones too, are copied for the dictionaries that they are given.
import System.Environment

triangle :: (Eq a, Num a) => a -> a
triangle limit = go limit + go (limit + 1)
  where
    go 0 = 0
    go n = n + go (n - 1)

-- CHECK-DAG: IntAdd
-- CHECK-DAG: DoubleAdd
main :: IO ()
main = do
  n <- length <$> getArgs
  print (triangle n)
  print (triangle (fromIntegral n :: Double))
