{-# LANGUAGE DataKinds, NoImplicitPrelude, TypeFamilies, UndecidableInstances, UnsaturatedTypeFamilies #-}

-- | Higher-order type families. Each takes type constructors and type families alike.
module Type.Function
  ( -- * Combinators
    Id, Const, type (.), Flip, type ($)
    -- * Lists
  , type (++), Map, Filter, Foldr, Foldl, ZipWith, All
    -- * Any type
  , Everywhere, Gmap
  ) where

import Data.Type.Bool
import Matcha.Builtin

infixr 9 .
infixr 5 ++
infixr 0 $

type Id :: a -> a
type family Id x where
  Id x = x

type Const :: a -> b -> a
type family Const x y where
  Const x _ = x

type (.) :: (b -> @m c) -> (a -> @n b) -> a -> c
type family (f . g) x where
  (f . g) x = f (g x)

type Flip :: (a -> @m b -> @n c) -> b -> a -> c
type family Flip f y x where
  Flip f y x = f x y

type ($) :: (a -> @m b) -> a -> b
type family f $ x where
  f $ x = f x

type (++) :: [a] -> [a] -> [a]
type family xs ++ ys where
  '[] ++ ys = ys
  (x ': xs) ++ ys = x ': (xs ++ ys)

type Map :: (a -> @m b) -> [a] -> [b]
type family Map f xs where
  Map _ '[] = '[]
  Map f (x ': xs) = f x ': Map f xs

type Filter :: (a -> @m Bool) -> [a] -> [a]
type family Filter test xs where
  Filter _ '[] = '[]
  Filter test (x ': xs) = If (test x) (x ': Filter test xs) (Filter test xs)

type Foldr :: (a -> @m b -> @n b) -> b -> [a] -> b
type family Foldr f z xs where
  Foldr _ z '[] = z
  Foldr f z (x ': xs) = f x (Foldr f z xs)

type Foldl :: (b -> @m a -> @n b) -> b -> [a] -> b
type family Foldl f z xs where
  Foldl _ z '[] = z
  Foldl f z (x ': xs) = Foldl f (f z x) xs

-- | Stops at the end of the shorter list.
type ZipWith :: (a -> @m b -> @n c) -> [a] -> [b] -> [c]
type family ZipWith f xs ys where
  ZipWith f (x ': xs) (y ': ys) = f x y ': ZipWith f xs ys
  ZipWith _ '[] _ = '[]
  ZipWith _ _ '[] = '[]

-- | A constraint on every element.
type All :: (a -> @m Constraint) -> [a] -> Constraint
type family All c xs where
  All _ '[] = ()
  All c (x ': xs) = (c x, All c xs)

-- | Applies a function to each outermost part of a type that has the function's kind.
type Everywhere :: (b -> @m b) -> a -> a
type family Everywhere f t where
  Everywhere (f :: b -> @m b) (t :: b) = f t
  Everywhere f (g x) = (Everywhere f g) (Everywhere f x)
  Everywhere _ t = t

-- | The results of a function on those same parts, from left to right.
type Gmap :: (b -> @m r) -> a -> [r]
type family Gmap f t where
  Gmap (f :: b -> @m r) (t :: b) = '[f t]
  Gmap f (g x) = Gmap f g ++ Gmap f x
  Gmap _ _ = '[]
