{-# LANGUAGE NoImplicitPrelude #-}

-- | Actions that run when their result is needed.
module System.IO.Unsafe (unsafePerformIO, unsafeDupablePerformIO, unsafeInterleaveIO) where

import Matcha.Base
import Matcha.IO
import Matcha.Prim

unsafeDupablePerformIO :: IO a -> a
unsafeDupablePerformIO action = unsafePerformIO action
