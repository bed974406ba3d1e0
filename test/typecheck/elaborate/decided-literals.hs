-- RUN: %matcha dump core %s | FileCheck %s --implicit-check-not='fromInteger @Int' --implicit-check-not='negate @'
module DecidedLiterals where

-- The type is known only after the literals have been checked.
-- CHECK-LABEL: value late
-- CHECK:       0 -> -1
late :: Int -> Int
late n = (\m -> case m of 0 -> -1; _ -> m) (id n)

-- CHECK-LABEL: value never
-- CHECK:       fromInteger @a dNum 5n
never :: Num a => a
never = 5
