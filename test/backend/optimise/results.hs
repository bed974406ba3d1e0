-- RUN: %matcha dump opt -O2 --verify-passes %s | FileCheck %s
-- Nested products, and the tag of a sum, come back in registers.
module T where

-- CHECK-DAG: ({{%[0-9]+}}:int, {{%[0-9]+}}:int) <- call T.extremes@worker
extremes :: [Int] -> (Int, Int)
extremes [] = (maxBound, minBound)
extremes (x : xs) = case extremes xs of (low, high) -> let !a = low + x; !b = high - x in (a, b)

-- CHECK-DAG: ({{%[0-9]+}}:int, {{%[0-9]+}}:double) <- call T.reciprocals@worker
reciprocals :: [Double] -> Maybe Double
reciprocals [] = Just 0
reciprocals (x : xs) = if x == 0 then Nothing else reciprocals xs >>= \rest -> Just $! rest + 1 / x
