-- RUN: %runs %s -XLambdaCase -XMultiWayIf -XOverloadedStrings -XViewPatterns -XNPlusKPatterns
import Data.String

newtype Name = Name String deriving (Eq, Show)

instance IsString Name where
  fromString = Name . reverse

greet :: Name -> Int
greet "abc" = 1
greet _ = 0

factorial :: Integer -> Integer
factorial (n + 1) = (n + 1) * factorial n
factorial _ = 1

halves :: (Int -> Int) -> Int -> Int
halves f (f -> 0) = 0
halves _ ((`divMod` 2) -> (half, 0)) = half
halves _ n = n

main :: IO ()
main = do
  print (greet (Name "cba"), greet "cba", factorial 5)
  print (map (halves (subtract 4)) [4, 6, 7])
  print (map (\case Just n | n > 0 -> n; _ -> 0) [Just 2, Just (-2), Nothing :: Maybe Int])
  print [(if | n < 0 -> LT | Just m <- lookup n [(1, GT)] -> m | otherwise -> EQ) | n <- [-1 .. 1 :: Int]]
  print [(x, y) | Just x <- [Just 'a', Nothing, Just 'b'], let next = succ x, y <- [x, next], y /= 'c']
  print ((, True, ) 'a' (), (`div` 2) (9 :: Int), (2 ^) (5 :: Int) :: Int)
  print (take 3 [10, 8 ..] :: [Int], [1, 3 .. 6] :: [Int])
