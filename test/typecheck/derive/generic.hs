-- RUN: %runs %s
{-# LANGUAGE DataKinds #-}
import GHC.Generics

data Order a = None | Cup {tea :: a, sugar :: !Int, extras :: [Maybe a]} | a :& a deriving (Show, Generic, Generic1)
infixr 4 :&

class Outline f where outline :: f x -> String
instance (Datatype d, Outline f) => Outline (D1 d f) where outline m = datatypeName m ++ outline (unM1 m)
instance (Constructor c, Outline f) => Outline (C1 c f) where
  outline m = unwords ["", conName m, show (conFixity m), show (conIsRecord m), outline (unM1 m)]
instance Selector s => Outline (S1 s f) where outline m = show (selName m, selSourceStrictness m)
instance Outline U1 where outline _ = "-"
instance (Outline f, Outline g) => Outline (f :*: g) where outline (f :*: g) = "(" ++ outline f ++ outline g ++ ")"
instance (Outline f, Outline g) => Outline (f :+: g) where
  outline (L1 f) = " L" ++ outline f
  outline (R1 g) = " R" ++ outline g

main :: IO ()
main = do
  let orders = [None, Cup 'a' 1 [Just 'b'], 'c' :& 'd']
  mapM_ (putStrLn . outline . from) orders
  print (map (to . from) orders :: [Order Char])
  print (map (to1 . fmap succ . from1) orders :: [Order Char])
