-- RUN: %runs %s
-- The collector follows chains and cycles of selector thunks without changing what they mean.
module Main (main) where

{-# NOINLINE pair #-}
pair :: a -> b -> (a, b)
pair a b = (a, b)

{-# NOINLINE churn #-}
churn :: Int -> IO ()
churn n = print (length (show [1 .. n]))

{-# NOINLINE chain #-}
chain :: Int -> (Int, Int) -> (Int, Int)
chain 0 rest = rest
chain n rest = let (a, b) = rest in chain (n - 1) $! pair b a

main :: IO ()
main = do
  let knot = pair (snd knot) (fst knot) :: (Int, Int)
      long = chain 2001 (pair 1 2)
      nested = pair (pair (pair 'a' 'b') 'c') 'd'
      kept = [fst knot, snd knot, fst long, snd long]
      inner = snd (fst (fst nested))
  knot `seq` long `seq` nested `seq` print (length (pair kept inner `seq` kept))
  churn 3000
  print (drop 2 kept, inner)
