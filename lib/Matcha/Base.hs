{-# LANGUAGE NoImplicitPrelude, GADTs #-}

-- | The basic data types and combinators. It re-exports the modules below it, except for the primitives.
module Matcha.Base (module Matcha.Base, module Matcha.Classes, module Matcha.Failure, module Matcha.Builtin, seq) where

import Matcha.Builtin (Bool (..), Char, Coercible, Constraint, Double, Float, IO, Int, Integer, Ordering (..), Type)
import Matcha.Classes
import Matcha.Failure
import Matcha.Prim

infixr 9 .
infixr 5 ++, :|
infixr 0 $, $!

data Maybe a = Nothing | Just a
  deriving (Eq, Ord)

data Either a b = Left a | Right b
  deriving (Eq, Ord)

-- | A list with at least one element.
data NonEmpty a = a :| [a]
  deriving (Eq, Ord)

-- | The types of string literals under OverloadedStrings.
class IsString a where
  fromString :: String -> a

instance a ~ Char => IsString [a] where
  fromString text = text

otherwise :: Bool
otherwise = True

id :: a -> a
id x = x

const :: a -> b -> a
const x _ = x

(.) :: (b -> c) -> (a -> b) -> a -> c
(.) f g = \x -> f (g x)
{-# INLINE (.) #-}

flip :: (a -> b -> c) -> b -> a -> c
flip f x y = f y x

($) :: (a -> b) -> a -> b
f $ x = f x
{-# INLINE ($) #-}

-- | Application that evaluates the argument first.
($!) :: (a -> b) -> a -> b
f $! x = x `seq` f x
{-# INLINE ($!) #-}

-- | Applies a function until its result passes the test.
until :: (a -> Bool) -> (a -> a) -> a -> a
until done step start = go start
  where
    go x = if done x then x else go (step x)

asTypeOf :: a -> a -> a
asTypeOf x _ = x

-- | Converts between types of the same representation, at no cost. The compiler writes its core: a cast by the proof.
foreign import prim "coerce" coerce :: forall a b. Coercible a b => a -> b

maybe :: b -> (a -> b) -> Maybe a -> b
maybe fallback _ Nothing = fallback
maybe _ f (Just x) = f x

either :: (a -> c) -> (b -> c) -> Either a b -> c
either f _ (Left x) = f x
either _ g (Right y) = g y

fst :: (a, b) -> a
fst (x, _) = x

snd :: (a, b) -> b
snd (_, y) = y

curry :: ((a, b) -> c) -> a -> b -> c
curry f x y = f (x, y)

uncurry :: (a -> b -> c) -> (a, b) -> c
uncurry f pair = f (fst pair) (snd pair)

foldrList :: (a -> b -> b) -> b -> [a] -> b
foldrList f z list = go list
  where
    go [] = z
    go (x : xs) = f x (go xs)
{-# INLINE foldrList #-}

-- | The list that a function describes by its fold.
build :: (forall b. (a -> b -> b) -> b -> b) -> [a]
build fold = fold (:) []
{-# INLINE build #-}

map :: (a -> b) -> [a] -> [b]
map _ [] = []
map f (x : xs) = f x : map f xs

(++) :: [a] -> [a] -> [a]
[] ++ ys = ys
(x : xs) ++ ys = x : (xs ++ ys)
