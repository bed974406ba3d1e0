-- RUN: %matcha throws -w %s | FileCheck %s --match-full-lines
-- The types that the paper's prototype infers, and those of the folds on which it does not stop.
module Reference where

import Prelude (Bool (..), Int, error, seq, (+))

-- CHECK: id :: a<x> -> a<x>
id x = x
-- CHECK: const :: a<x> -> b<y> -> a<x>
const :: a -> b -> a
const x _ = x
-- CHECK: apply :: (a<i> -> b<f i>)<c> -> a<x> -> b<c ∪ f x>
apply :: (a -> b) -> a -> b
apply f x = f x
-- CHECK: compose :: (b<i> -> c<f i>)<c> -> (a<j> -> b<g j>)<d> -> a<x> -> c<c ∪ f (d ∪ g x)>
compose :: (b -> c) -> (a -> b) -> a -> c
compose f g x = f (g x)

-- CHECK: map :: (a<i> -> b<f i>)<c> -> [a<x>]<s> -> [b<c ∪ f x>]<s>
map :: (a -> b) -> [a] -> [b]
map _ [] = []
map f (x : xs) = f x : map f xs
-- CHECK: mapId :: [a<x>]<s> -> [a<x>]<s>
mapId :: [a] -> [a]
mapId = map id
-- CHECK: mapConst :: [a<x>]<s> -> [b<"E">]<s>
mapConst :: [a] -> [b]
mapConst = map (const (error "E"))

-- CHECK: tail :: [a<x>]<s> -> [a<x>]<s ∪ "E">
tail :: [a] -> [a]
tail [] = error "E"
tail (_ : xs) = xs
-- CHECK: filter :: (a<i> -> Bool<f i>)<c> -> [a<x>]<s> -> [a<x>]<c ∪ s ∪ f x>
filter :: (a -> Bool) -> [a] -> [a]
filter _ [] = []
filter p (x : xs) = if p x then x : filter p xs else filter p xs
-- CHECK: append :: [a<x>]<s> -> [a<y>]<t> -> [a<x ∪ y>]<s ∪ t>
append :: [a] -> [a] -> [a]
append [] ys = ys
append (x : xs) ys = x : append xs ys
-- CHECK: reverse :: [a<x>]<s> -> [a<x>]<s>
reverse :: [a] -> [a]
reverse [] = []
reverse (x : xs) = append (reverse xs) [x]
-- CHECK: length :: [a<x>]<s> -> Int<s>
length :: [a] -> Int
length [] = 0
length (_ : xs) = 1 + length xs

-- CHECK: foldr :: (a<i> -> (b<j> -> b<g i j>)<f i>)<c> -> b<x> -> [a<y>]<s> -> b<c ∪ x ∪ s ∪ f y ∪ g y ∅>
foldr :: (a -> b -> b) -> b -> [a] -> b
foldr _ z [] = z
foldr f z (x : xs) = f x (foldr f z xs)
-- CHECK: foldl :: (a<i> -> (b<j> -> a<g i j>)<f i>)<c> -> a<x> -> [b<y>]<s> -> a<c ∪ x ∪ s ∪ f ∅ ∪ g ∅ y>
foldl :: (a -> b -> a) -> a -> [b] -> a
foldl _ z [] = z
foldl f z (x : xs) = foldl f (f z x) xs
-- CHECK: iterate :: (a<i> -> a<f i>)<c> -> a<x> -> [a<c ∪ x ∪ f ∅>]
iterate :: (a -> a) -> a -> [a]
iterate f x = x : iterate f (f x)
-- CHECK: until :: (a<i> -> Bool<f i>)<c> -> (a<j> -> a<g j>)<d> -> a<x> -> a<c ∪ d ∪ x ∪ f ∅ ∪ g ∅>
until :: (a -> Bool) -> (a -> a) -> a -> a
until p f x = if p x then x else until p f (f x)

-- The example of Dussart, Henglein and Mossin needs polymorphic recursion.
-- CHECK: swapping :: Bool<x> -> Bool<y> -> Bool<x ∪ y>
swapping :: Bool -> Bool -> Bool
swapping x y = if x then True else swapping y x

-- CHECK: sequenced :: a<x> -> b<y> -> b<x ∪ y>
sequenced :: a -> b -> b
sequenced = seq
-- CHECK: gate :: a<x> -> (b<y> -> b<y>)<x>
gate :: a -> b -> b
gate x = x `seq` id
-- CHECK: broken :: Bool<"E">
broken = (error "E" :: Bool -> Bool) `seq` True
-- CHECK: expanded :: Bool
expanded = (\x -> (error "E" :: Bool -> Bool) x) `seq` True

-- The lazy pattern moves a failure of the later input into the first run's spine.
-- CHECK: risers :: [Bool<x>]<s> -> {{\[\[}}Bool<x>]<s ∪ x ∪ PatternMatchFail>]<s ∪ x ∪ PatternMatchFail>
risers :: [Bool] -> [[Bool]]
risers [] = []
risers [x] = [[x]]
risers (x : y : rest) = if y `seq` x then (x : run) : runs else [x] : run : runs
  where run : runs = risers (y : rest)
