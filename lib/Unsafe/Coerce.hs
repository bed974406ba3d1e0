{-# LANGUAGE NoImplicitPrelude #-}

-- | Conversion between any two types, unchecked.
module Unsafe.Coerce (unsafeCoerce) where

import Matcha.Prim
