-- RUN: %runs %s
-- GHC.Generics: the instances of the representation types, and the representations of the library's own types.
{-# LANGUAGE TypeFamilies #-}
import Data.Monoid (Sum (..))
import GHC.Generics

data Tally = Tally String (Sum Int) deriving (Show, Generic)

newtype Nested a = Nested [Maybe a] deriving (Show, Generic1)

class Fields f where fields :: f p -> Int
instance Fields U1 where fields _ = 0
instance Fields (K1 i c) where fields _ = 1
instance Fields f => Fields (M1 i c f) where fields = fields . unM1
instance (Fields f, Fields g) => Fields (f :*: g) where fields (x :*: y) = fields x + fields y
instance (Fields f, Fields g) => Fields (f :+: g) where
  fields (L1 x) = fields x
  fields (R1 y) = fields y

describe :: (Generic a, Rep a ~ D1 d f, Datatype d, Fields f) => a -> (String, Int)
describe x = (datatypeName (from x), fields (from x))

main :: IO ()
main = do
  print (to (from (Tally "a" 1) <> from (Tally "b" 2) <> mempty :: Rep Tally ()) :: Tally)
  print [describe (Just 'a'), describe (Left () :: Either () ()), describe True, describe LT]
  print [fields (from "ab"), fields (from ""), fields (from ((), (), ()))]
  print (from (Just 'a') :: Rep (Maybe Char) ())
  print (from1 (Nested [Just 'a']))
  print (to1 (fmap succ (from1 (Nested [Just 'a', Nothing]))) :: Nested Char)
  print (sum (Par1 1 :*: Rec1 [2, 3] :*: K1 'x' :*: U1 :: (Par1 :*: Rec1 [] :*: K1 R Char :*: U1) Int))
  print (traverse (\n -> [n, n + 1]) (R1 (Par1 1)) :: [(U1 :+: Par1) Int])
  print (compare (L1 U1) (R1 U1 :: (U1 :+: U1) ()), Infix LeftAssociative 6 == Prefix)
