-- | Conversions between mutable and immutable arrays, after which the original must not change.
module Data.Array.Unsafe (unsafeFreeze, unsafeThaw) where

import Matcha.Array.Mutable
