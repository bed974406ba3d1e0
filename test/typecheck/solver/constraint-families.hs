-- RUN: %runs %s
-- A given constraint family is opened once a match tells its argument.
{-# LANGUAGE DataKinds, GADTs, TypeFamilies, UndecidableInstances #-}
import Data.Kind

data Row (ts :: [Type]) where
  End :: Row '[]
  (:>) :: t -> Row ts -> Row (t ': ts)
infixr 5 :>

type family Every (c :: Type -> Constraint) (ts :: [Type]) :: Constraint where
  Every _ '[] = ()
  Every c (t ': ts) = (c t, Every c ts)

cells :: Every Show ts => Row ts -> [String]
cells End = []
cells (x :> xs) = show x : cells xs

total :: Every ((~) Int) ts => Row ts -> Int
total End = 0
total (x :> xs) = x + total xs

main :: IO ()
main = do
  putStrLn (unwords (cells (True :> 'x' :> 3 :> End)))
  print (total (1 :> 2 :> End))
