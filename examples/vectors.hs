{-# LANGUAGE DataKinds, GADTs, TypeFamilies, UndecidableInstances #-}
-- Vectors and matrices whose sizes are part of their types. No function here can fail on a size: each GADT
-- match supplies an equation, and `matcha dump core` shows the cast that it justifies.
import Data.Kind (Type)

data Nat = Z | S Nat

type family (m :: Nat) + (n :: Nat) :: Nat where
  'Z + n = n
  'S m + n = 'S (m + n)

type family Times (m :: Nat) (n :: Nat) :: Nat where
  Times 'Z n = 'Z
  Times ('S m) n = n + Times m n

infixr 5 :>

type Vector :: Nat -> Type -> Type
data Vector n a where
  Nil :: Vector 'Z a
  (:>) :: a -> Vector n a -> Vector ('S n) a

deriving instance Functor (Vector n)
deriving instance Foldable (Vector n)

instance Show a => Show (Vector n a) where
  show = show . foldr (:) []

-- | There is no case for Nil: the type rules it out.
first :: Vector ('S n) a -> a
first (x :> _) = x

append :: Vector m a -> Vector n a -> Vector (m + n) a
append Nil ys = ys
append (x :> xs) ys = x :> append xs ys

flatten :: Vector m (Vector n a) -> Vector (Times m n) a
flatten Nil = Nil
flatten (row :> rows) = append row (flatten rows)

pairWith :: (a -> b -> c) -> Vector n a -> Vector n b -> Vector n c
pairWith _ Nil Nil = Nil
pairWith f (x :> xs) (y :> ys) = f x y :> pairWith f xs ys

-- | Sizes that are known at run time too.
class Sized n where
  copies :: a -> Vector n a

instance Sized 'Z where
  copies _ = Nil

instance Sized n => Sized ('S n) where
  copies x = x :> copies x

type Matrix rows columns a = Vector rows (Vector columns a)

transpose :: Sized n => Matrix m n a -> Matrix n m a
transpose Nil = copies Nil
transpose (row :> rows) = pairWith (:>) row (transpose rows)

multiply :: (Sized p, Num a) => Matrix m n a -> Matrix n p a -> Matrix m p a
multiply left right = fmap (\row -> fmap (sum . pairWith (*) row) (transpose right)) left

main :: IO ()
main = do
  let matrix = (1 :> 2 :> 3 :> Nil) :> (4 :> 5 :> (6 :: Int) :> Nil) :> Nil
  print (transpose matrix)
  print (multiply matrix (transpose matrix))
  print (flatten matrix)
  print (first (append (first matrix) (0 :> Nil)))
