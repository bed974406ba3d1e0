-- RUN: %runs %s
{-# LANGUAGE DefaultSignatures, DeriveAnyClass, DerivingStrategies, TypeFamilies, UndecidableInstances #-}

class Described a where
  describe :: a -> String
  default describe :: Show a => a -> String
  describe x = "<" ++ show x ++ ">"

class Container c where
  type Item c
  items :: c -> [Item c]

instance Container [a] where
  type Item [a] = a
  items = id

newtype Grams = Grams Int
  deriving newtype (Show, Eq, Num)

newtype Shelf a = Shelf [a]
  deriving stock Show
  deriving newtype (Container, Functor, Applicative, Monad, Semigroup)
  deriving anyclass Described

main :: IO ()
main = do
  print (Grams 2 * 3 + 1)
  let shelf = Shelf "ab" >>= \c -> pure c <> Shelf "!"
  putStrLn (describe shelf)
  putStrLn (items shelf)
