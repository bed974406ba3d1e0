-- RUN: %runs %s
-- Whatever derived Show prints, derived Read takes back.
infixr 5 :+
infixl 6 `With`

data Blend = Leaf | Int :+ Blend | Blend `With` Maybe Int | (:*) Int Int | Tin {grams :: Int, (%) :: Blend}
  deriving (Eq, Show, Read)
newtype Label a = Label {text :: a} deriving (Eq, Show, Read)

main :: IO ()
main = do
  let blends = [Leaf, -1 :+ 2 :+ Leaf, Leaf `With` Just (-3) `With` Nothing, (:*) 1 (-2), Tin (-4) (1 :+ Leaf)]
  mapM_ (print . Just . Label) blends
  print (map (read . show . Just) blends == map Just blends)
  print (read " ( Label { text = ( Leaf ) } ) " :: Label Blend)
  print (reads "Just 1 :+ Leaf" :: [(Maybe Blend, String)], reads "Tin {grams = 1}" :: [(Blend, String)])
