-- RUN: not %matcha check %s 2>&1 | FileCheck %s
module TypedHole where

-- CHECK:      error[typed-hole]: the hole `_step` stands for a value of type `a -> Int -> Int`
-- CHECK:      in scope: `start :: Int`
-- CHECK-NEXT: in scope: `items :: [a]`
-- CHECK-NOT:  in scope
total :: [a] -> Int
total items = (\gone -> gone) id (foldr _step start items)
  where
    start = length items

-- A constraint on the hole's type is no second fault.
-- CHECK:      error[typed-hole]: the hole `_` stands for a value of type `[[TYPE:.*]]`
-- CHECK:      its use needs `Show [[TYPE]]`
-- CHECK-NOT:  error
shown :: String
shown = show _
