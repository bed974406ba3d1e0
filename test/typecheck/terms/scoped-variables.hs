-- RUN: %verify %s
module ScopedVariables where

twice :: forall a. [a] -> [a]
twice xs = xs ++ again
  where
    again :: [a]
    again = xs

-- A pattern signature may name an existential, or any type at all.
data Some = forall a. Show a => Some [a]

describe :: Some -> String
describe (Some (xs :: [item])) = show (head xs :: item)

named :: Int -> Int
named (n :: number) = n + (1 :: number)

annotated :: Int
annotated = ((\x -> (x :: b)) :: forall b. b -> b) 3
