{-# LANGUAGE NoImplicitPrelude #-}

-- | Types whose values number the elements of an array.
module Data.Ix (Ix (range, index, inRange, rangeSize)) where

import Matcha.Ix
