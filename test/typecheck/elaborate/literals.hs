-- RUN: %runs %s -w
-- Literals mean the same whether their type is known at once, later, or never.
import Data.Ratio

classify :: (Eq a, Fractional a) => a -> String
classify 0 = "zero"
classify (-1.5) = "minus one and a half"
classify _ = "other"

big :: Integer -> Bool
big 123456789012345678901234567890 = True
big _ = False

word :: String -> Int
word "" = 0
word "λx" = 1
word ('λ' : _) = 2
word _ = 3

main :: IO ()
main = do
  mapM_ putStrLn [classify (-0.0 :: Double), classify (-3 % 2), classify (1 :: Float)]
  print (map big [123456789012345678901234567890, 0], map word ["", "λx", "λy", "x"])
  print (18446744073709551617 :: Int, -9223372036854775808 :: Int, -0.0 :: Double, 0.1 :: Float)
  print (12.5e-1 :: Rational, 1e3 :: Rational, 0.0 :: Rational, 1e400 :: Double)
  print (case length "ab" of 1 -> 'a'; 2 -> 'b'; _ -> 'c')
