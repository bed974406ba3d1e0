-- RUN: %runs %s -XDefaultSignatures -XAllowAmbiguousTypes -Wno-missing-methods
import Control.Exception

class Show a => Describe a where
  describe :: a -> String
  describe x = "<" ++ show x ++ ">"

  width :: Int
  width = 1

  smallest :: a
  default smallest :: Bounded a => a
  smallest = minBound

  absent :: a -> Bool

instance Describe Bool

instance Describe a => Describe [a] where
  describe :: [a] -> String
  describe = concatMap (describe :: a -> String)
  width = 2 * width @a
  smallest = [smallest]

main :: IO ()
main = do
  putStrLn (describe (smallest :: [[Bool]]))
  print (width @[[Bool]])
  outcome <- try @SomeException (evaluate (absent True))
  putStrLn (either (const "missing") show outcome)
