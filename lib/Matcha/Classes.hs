{-# LANGUAGE NoImplicitPrelude #-}

-- | Equality and order, with their instances for the built-in types.
module Matcha.Classes (Eq (..), Ord (..), (&&), (||), not, eqString) where

import Matcha.Builtin
import Matcha.Failure
import Matcha.Prim

infix 4 ==, /=, <, <=, >, >=
infixr 3 &&
infixr 2 ||

(&&), (||) :: Bool -> Bool -> Bool
True && x = x
False && _ = False
True || _ = True
False || x = x
{-# INLINE (&&) #-}
{-# INLINE (||) #-}

not :: Bool -> Bool
not True = False
not False = True
{-# INLINE not #-}

class Eq a where
  (==), (/=) :: a -> a -> Bool
  x == y = not (x /= y)
  x /= y = not (x == y)
  {-# MINIMAL (==) | (/=) #-}

class Eq a => Ord a where
  compare :: a -> a -> Ordering
  (<), (<=), (>), (>=) :: a -> a -> Bool
  max, min :: a -> a -> a
  compare x y = if x == y then EQ else if x <= y then LT else GT
  x < y = case compare x y of LT -> True; _ -> False
  x <= y = case compare x y of GT -> False; _ -> True
  x > y = case compare x y of GT -> True; _ -> False
  x >= y = case compare x y of LT -> False; _ -> True
  max x y = if x <= y then y else x
  min x y = if x <= y then x else y
  {-# MINIMAL compare | (<=) #-}

instance Eq Int where
  x == y = intEq x y

instance Ord Int where
  compare x y = if intLt x y then LT else if intEq x y then EQ else GT
  x < y = intLt x y
  x <= y = intLe x y
  x > y = not (intLe x y)
  x >= y = not (intLt x y)

instance Eq Char where
  x == y = charToInt x == charToInt y

instance Ord Char where
  compare x y = compare (charToInt x) (charToInt y)
  x < y = charToInt x < charToInt y
  x <= y = charToInt x <= charToInt y
  x > y = charToInt x > charToInt y
  x >= y = charToInt x >= charToInt y

instance Eq Integer where
  x == y = integerEq x y

instance Ord Integer where
  compare x y = if integerLt x y then LT else if integerEq x y then EQ else GT
  x < y = integerLt x y
  x <= y = integerLe x y
  x > y = not (integerLe x y)
  x >= y = not (integerLt x y)

instance Eq Double where
  x == y = doubleEq x y

instance Ord Double where
  compare x y = if doubleLt x y then LT else if doubleEq x y then EQ else GT
  x < y = doubleLt x y
  x <= y = doubleLe x y
  x > y = doubleLt y x
  x >= y = doubleLe y x

instance Eq Float where
  x == y = floatEq x y

instance Ord Float where
  compare x y = if floatLt x y then LT else if floatEq x y then EQ else GT
  x < y = floatLt x y
  x <= y = floatLe x y
  x > y = floatLt y x
  x >= y = floatLe y x

instance Eq a => Eq [a] where
  [] == [] = True
  (x : xs) == (y : ys) = x == y && xs == ys
  _ == _ = False

instance Ord a => Ord [a] where
  compare [] [] = EQ
  compare [] (_ : _) = LT
  compare (_ : _) [] = GT
  compare (x : xs) (y : ys) = case compare x y of
    EQ -> compare xs ys
    other -> other

-- | What a string pattern tests.
eqString :: String -> String -> Bool
eqString [] [] = True
eqString (x : xs) (y : ys) = x == y && eqString xs ys
eqString _ _ = False

deriving instance Eq Bool
deriving instance Ord Bool
deriving instance Eq Ordering
deriving instance Ord Ordering
deriving instance Eq ArithException
deriving instance Ord ArithException

deriving instance Eq ()
deriving instance Ord ()
deriving instance (Eq a, Eq b) => Eq (a, b)
deriving instance (Ord a, Ord b) => Ord (a, b)
deriving instance (Eq a, Eq b, Eq c) => Eq (a, b, c)
deriving instance (Ord a, Ord b, Ord c) => Ord (a, b, c)
deriving instance (Eq a, Eq b, Eq c, Eq d) => Eq (a, b, c, d)
deriving instance (Ord a, Ord b, Ord c, Ord d) => Ord (a, b, c, d)
deriving instance (Eq a, Eq b, Eq c, Eq d, Eq e) => Eq (a, b, c, d, e)
deriving instance (Ord a, Ord b, Ord c, Ord d, Ord e) => Ord (a, b, c, d, e)
deriving instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f) => Eq (a, b, c, d, e, f)
deriving instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f) => Ord (a, b, c, d, e, f)
deriving instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g) => Eq (a, b, c, d, e, f, g)
deriving instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g) => Ord (a, b, c, d, e, f, g)
