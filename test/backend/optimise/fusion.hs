-- RUN: %matcha dump opt -O2 --verify-passes %s | FileCheck %s --implicit-check-not=thunk --implicit-check-not=':('
-- Producers, transformers and consumers fuse into nested loops that allocate nothing.
import Control.Monad
import System.Environment

-- CHECK: loop
-- CHECK: loop
main :: IO ()
main = do
  n <- getLine >>= \line -> pure $! length line
  when (sum (map (* 3) [x + y | x <- takeWhile (< n) [1 ..], y <- filter odd [x, x + 3 .. n]]) > 0) (void getLine)
