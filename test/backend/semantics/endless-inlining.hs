-- RUN: %runs %s
-- Programs that invite the optimiser to go on for ever.
newtype Knot a = Knot (Knot a -> a)

-- Recursion through a data type, with no recursive binding.
untie :: (a -> a) -> a
untie f = half (Knot half) where half knot@(Knot self) = f (self knot)

-- Ever deeper dictionaries, in two directions.
nest :: Show a => Int -> a -> String
nest 0 x = show x
nest n x = if even n then nest (n - 1) [x] else nest (n - 1) (Just x)

-- Ever more arguments.
consume :: Int -> a -> a
consume 0 x = x
consume n x = consume (n - 1) id x

-- Recursion through an instance's own dictionary.
data Chain a = End | a :> Chain a

instance Foldable Chain where
  foldr _ z End = z
  foldr f z (x :> xs) = f x (foldr f z xs)

instance Semigroup a => Semigroup (Chain a) where
  (x :> xs) <> (y :> ys) = (x <> y) :> (xs <> ys)
  _ <> _ = End

main :: IO ()
main = do
  print (untie (\self n -> if n == 0 then 1 else n * self (n - 1)) (10 :: Int))
  print (length (nest 60 'x'), consume 20 'y')
  print (sum (1 :> (2 :> End)) :: Int, concat (("a" :> End) <> ("b" :> End)))
