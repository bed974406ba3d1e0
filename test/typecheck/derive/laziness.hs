-- RUN: %runs %s
-- What derived methods do not look at, and how they order NaN.
{-# LANGUAGE DeriveTraversable #-}

data Snoc a = Nil | Snoc (Snoc a) a deriving Foldable
data Nested a = Nested [Maybe a] (Int, [[a]]) | Paired [a] (Int, a) deriving Foldable
data Phantom a = Phantom Int deriving Foldable
data Empty a deriving (Functor, Foldable, Traversable)
data Measure = Measure Int Double deriving (Eq, Ord)

main :: IO ()
main = do
  print (null (Snoc undefined 'a'), null Nil, null (Paired undefined undefined))
  print (map null [Nested [Nothing] (0, [[], []]), Nested [Nothing, Just 'a'] undefined, Nested [] (0, ["", "a"])])
  print (length (undefined :: Phantom ()), () <$ traverse Just (undefined :: Empty ()))
  let values = [0 / 0, 1, 2]
  print [[x < y, x <= y, x > y, x >= y] | x <- map (Measure 0) values, y <- map (Measure 0) values]
  print [[x < y, x <= y, x > y, x >= y] | x <- map Just values, y <- map Just values]
