-- | Signed integers of fixed width. Their arithmetic wraps.
module Data.Int (Int, Int8, Int16, Int32, Int64) where

import Matcha.Sized
