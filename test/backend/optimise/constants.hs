-- RUN: %matcha dump opt -O2 --verify-passes %s | FileCheck %s
-- Overloaded literals, conversions and arithmetic fold away.
module T where

twice :: Num a => a -> a
twice x = 2 * x

-- CHECK-DAG: T.answer = Int#(42)
answer :: Int
answer = twice (fromInteger (toInteger (20 :: Int) + 1))

-- CHECK-DAG: T.ratio = Double#(1.5d)
ratio :: Double
ratio = fromIntegral answer / 28
