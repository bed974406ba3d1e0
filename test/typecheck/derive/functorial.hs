-- RUN: %runs %s
{-# LANGUAGE GADTs #-}

data Rose f a = Rose a Int (f (Rose f a)) | Pair (a, Bool, [a]) deriving (Functor, Foldable, Traversable)
newtype Handler r a = Handler ((a -> r) -> r) deriving Functor
data Poly a = Poly (forall b. b -> (b, a)) deriving Functor
data Some a = forall f. Foldable f => Some (f a)
deriving instance Foldable Some

data Indexed a where
  Any :: a -> Indexed a
  Number :: Int -> Indexed Int
deriving instance Foldable Indexed

main :: IO ()
main = do
  let rose = Rose 'a' 0 [Pair ('b', True, "cd"), Rose 'e' 1 []]
  putStrLn (foldr (:) [] (fmap succ rose) ++ foldMap (replicate 2) rose)
  traverse (\c -> fromEnum c <$ putChar c) rose >>= print . sum
  case fmap (+ 1) (Handler ($ 41)) of Handler run -> putStrLn (run (show :: Int -> String))
  case fmap not (Poly (, True)) of Poly f -> print (f 'x')
  print (length (Some "abc"), sum (Any 5 :: Indexed Int), sum (Number 5))
