-- RUN: %runs %s -XNoMonomorphismRestriction
-- An inferred constant that uses itself is shared under its dictionary; otherwise this would take exponential time.
fibs = 0 : 1 : zipWith (+) fibs (tail fibs)

main :: IO ()
main = print (fibs !! 90 :: Integer)
