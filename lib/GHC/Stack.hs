{-# LANGUAGE NoImplicitPrelude #-}

-- | Lets signatures that ask for a call stack compile. Matcha keeps none.
module GHC.Stack (HasCallStack, withFrozenCallStack) where

import Matcha.Failure

withFrozenCallStack :: a -> a
withFrozenCallStack x = x
