-- RUN: %matcha dump types %s | FileCheck %s
-- RUN: %verify %s
-- Two wanteds about one stuck call solve a variable, and a wanted equality rewrites a wanted dictionary.
-- CHECK: joined :: {{.*}}Item a ~ String{{.*}} => a -> Char
-- CHECK: shown :: {{[^S]*}}Item a ~ Bool{{[^S]*}} => a -> (Bool, String)
{-# LANGUAGE TypeFamilies #-}
module WantedsMeet where

type family Item a

item :: a -> Item a
item = undefined

joined x = if item x == "" then head (item x) else head (item x)

shown x = (not (item x), show (item x))

type family Whole a

restore :: Whole (Item a) ~ a => Item a -> ()
restore _ = ()

-- Only the wanted `Item t ~ b` shows that `Whole (Item t)`, and so `t`, is `Whole b`.
throughInverse :: Item (Whole b) ~ b => b -> ()
throughInverse = restore

type instance Item [a] = [Item a]

-- The equality `a ~ [Item a]` leads to itself, so in the end it is quantified over.
cyclic x = [x, [item x]]
