-- | What the maps and sets share: the choice between lazy and strict values, and their form as text.
module Matcha.Container where

import Data.List (groupBy)
import Matcha.Read
import Matcha.Read.Parser (P (..))
import Matcha.Show

-- | Whether a map evaluates a value before it stores it.
data Values = Lazy | Strict

storing :: Values -> a -> r -> r
storing Lazy _ result = result
storing Strict x result = x `seq` result
{-# INLINE storing #-}

strictPair :: a -> b -> (a, b)
strictPair !x !y = (x, y)
{-# INLINE strictPair #-}

forceMaybe :: Maybe a -> Maybe a
forceMaybe option = case option of
  Just !_ -> option
  Nothing -> Nothing
{-# INLINE forceMaybe #-}

-- | A container, with all of its values evaluated.
forceValues :: Foldable t => t a -> t a
forceValues container = foldr seq () container `seq` container

-- | Joins neighbours with equal keys. The function takes the key, the later value and the earlier one.
combineRuns :: Eq k => Values -> (k -> a -> a -> a) -> [(k, a)] -> [(k, a)]
combineRuns values f entries = [foldl join first rest | first : rest <- groupBy (\x y -> fst x == fst y) entries]
  where
    join (_, earlier) (key, later) = let x = f key later earlier in storing values x (key, x)

showContainer :: Show a => Int -> [a] -> ShowS
showContainer context contents = showPrefix "fromList" [(`showsPrec` contents)] context

readContainer :: Read a => ([a] -> container) -> Int -> ReadS container
readContainer fromList = readAlternatives [(10, readPure fromList `readToken` "fromList" `readField` 11)]

-- | Takes the function that shows the list of the contents.
showContainerWith :: ([a] -> ShowS) -> Int -> [a] -> ShowS
showContainerWith list context contents = showPrefix "fromList" [\_ -> list contents] context

readContainerWith :: ReadS [a] -> ([a] -> container) -> Int -> ReadS container
readContainerWith list fromList = readAlternatives [(10, (readPure fromList `readToken` "fromList") <*> P list)]
