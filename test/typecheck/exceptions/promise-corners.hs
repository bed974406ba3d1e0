-- RUN: %verify %s -w
module Corners where

import Control.Exception
import Data.Word

-- A literal is only as positive as `fromInteger` leaves it.
newtype Weekday = Weekday Int
instance Num Weekday where fromInteger n = Weekday (fromInteger (n `mod` 7))

{-# THROWS perWeek #-} -- error: undeclared-exception
perWeek :: Int
perWeek = case 7 of Weekday days -> 1 `div` days

halve :: Integral a => a -> a
halve n = n `div` 2

{-# THROWS halves #-}
halves :: (Int, Integer, Word8)
halves = (halve 1, halve 2, halve 3)

-- The pragma looks through a synonym.
{-# THROWS line IOError #-}
line :: IO String
line = getLine

-- What `catches` lets through keeps its type.
data Early = Early deriving Show
instance Exception Early

{-# THROWS passedOn Early #-}
passedOn :: IO ()
passedOn = throwIO Early `catches` []
