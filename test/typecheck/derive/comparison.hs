-- RUN: %runs %s
-- Constructors order by position, and fields from left to right, no further than needed.
data Size = Small | Medium | Large deriving (Eq, Ord, Show)
data Tree a = Tip | Bin (Tree a) a (Tree a) | Cut deriving (Eq, Ord)
data Unit = Unit deriving (Eq, Ord)
data Never deriving (Eq, Ord)
newtype Cups = Cups Int deriving (Eq, Ord)

main :: IO ()
main = do
  print [compare a b | a <- [Small, Large], b <- [Small, Medium, Large]]
  let trees = [Tip, Bin Tip 'a' Cut, Bin Tip 'b' Tip, Bin Cut 'a' Tip, Cut]
  print [[fromEnum (compare a b) | b <- trees] | a <- trees]
  print [a == b | a <- trees, b <- take 2 trees]
  print (Bin Tip 1 undefined < Bin Tip (2 :: Int) undefined, Bin Tip 'x' undefined == Bin Cut undefined undefined)
  print (Unit == Unit, compare (undefined :: Never) undefined, Cups 2 >= Cups 3, max Small Medium)
