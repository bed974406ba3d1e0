-- RUN: %verify %s
-- Completion: orientation, decomposition, substitution and the Skolem rule.
{-# LANGUAGE TypeFamilies #-}
module Givens where

type family Item a
type family Count a
type instance Count [_] = Int

flipped :: Bool ~ Item a => a -> Item a -> Bool
flipped _ = not

split :: (a, [b]) ~ (Char, [a]) => a -> b -> String
split x y = [x, y]

meeting :: (Item a ~ [b], Item a ~ String) => a -> b -> Char
meeting _ c = c

recursive :: a ~ [Item a] => a -> Count a
recursive = length

class Item a ~ Bool => Flags a

fromSuperclass :: Flags a => a -> Item a -> Bool
fromSuperclass _ = not

dictionaryRewritten :: (Show (Item a), Item a ~ b) => a -> b -> String
dictionaryRewritten _ = show

type family Join a b

-- The Skolem rule names all of `Join a Int`, not `Join a`.
recursiveInFirstArgument :: (a ~ b, a ~ [Join b Int]) => a -> b -> Join a Char -> Join b Char
recursiveInFirstArgument _ _ x = x
