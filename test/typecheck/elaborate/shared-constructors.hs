-- RUN: %runs %s -XGADTs -XTypeFamilies
-- Clauses with one constructor share an alternative, though each has its own skolems, proofs and dictionaries.
data Type a where
  Number :: Type Int
  List :: Type a -> Type [a]

data Dynamic = forall a. Show a => Dynamic (Type a) a

describe :: Dynamic -> String
describe (Dynamic Number 0) = "zero"
describe (Dynamic (List Number) (n : _)) | n > 0 = "starts with " ++ show n
describe (Dynamic (List _) []) = "empty"
describe (Dynamic Number n) | even n = show (n `div` 2) ++ " twice"
describe (Dynamic _ x) = show x

data family Vector a
data instance Vector Bool = NoBits | Bit Bool (Vector Bool)
newtype instance Vector [a] = Rows [[a]]

size :: Vector Bool -> Vector [a] -> Int
size NoBits (Rows rows) = length rows
size (Bit _ rest) rows = 1 + size rest rows

main :: IO ()
main = do
  mapM_ (putStrLn . describe) [Dynamic Number 0, Dynamic Number 4, Dynamic Number 5]
  mapM_ (putStrLn . describe) [Dynamic (List Number) [3], Dynamic (List Number) [0], Dynamic (List (List Number)) []]
  print (size (Bit True NoBits) (Rows ["a", "b"]))
