-- The collector: many short-lived trees beside one large, long-lived one.
module Main (main) where

data Tree = Leaf | Node Tree Int Tree

grow :: Int -> Int -> Tree
grow 0 _ = Leaf
grow depth seed = Node (grow (depth - 1) (2 * seed)) seed (grow (depth - 1) (2 * seed + 1))

weigh :: Tree -> Int
weigh Leaf = 1
weigh (Node left label right) = weigh left + label `rem` 7 + weigh right

main :: IO ()
main = do
  depth <- readLn
  let old = grow (depth + 2) 1
  print (weigh old)
  mapM_ (\d -> print (sum [weigh (grow d seed) | seed <- [1 .. 2 ^ (depth + 1 - d)]])) [4, 8 .. depth]
  print (weigh old + 1)
