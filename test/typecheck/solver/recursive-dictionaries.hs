-- RUN: %runs %s
-- A constraint that comes round to itself is solved by a dictionary that refers to itself.
{-# LANGUAGE UndecidableInstances #-}
newtype Knot f = Knot (f (Knot f))

instance Show (f (Knot f)) => Show (Knot f) where
  show (Knot inner) = "<" ++ show inner ++ ">"

main :: IO ()
main = print (Knot [Knot [], Knot [Knot []]])
