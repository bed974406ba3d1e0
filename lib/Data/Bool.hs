-- | Truth values.
module Data.Bool (Bool (..), (&&), (||), not, otherwise, bool) where

-- | The first argument for False, and the second for True.
bool :: a -> a -> Bool -> a
bool ifFalse ifTrue condition = if condition then ifTrue else ifFalse
