-- RUN: %runs %s
-- An update may change a record's type, and a pattern tests its fields in the order in which they are written.
data Tagged tag a = Tagged {tag :: tag, value :: a} | Untagged {value :: a}
  deriving Show

data Pair = Pair {left :: Bool, right :: Bool}

newtype Mapper = Mapper {mapper :: forall a. [a] -> [a]}

rightFirst :: Pair -> String
rightFirst Pair {right = True, left = True} = "both"
rightFirst _ = "not both"

main :: IO ()
main = do
  let original = Tagged {value = 1 :: Int, tag = 'x'}
  print original {value = "now a string"}
  print original {tag = True}
  print (Untagged 'a' :: Tagged () Char) {value = 2.5 :: Double}
  putStrLn (rightFirst (Pair undefined False))
  putStrLn (mapper (Mapper id) {mapper = reverse} "abc")
