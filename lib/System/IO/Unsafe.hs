{-# LANGUAGE NoImplicitPrelude #-}

-- | Actions that run when their result is needed.
module System.IO.Unsafe (unsafePerformIO, unsafeDupablePerformIO, unsafeInterleaveIO, unsafeFixIO) where

import Control.Exception (NonTermination (..), throw)
import Data.IORef
import Matcha.Base
import Matcha.IO
import Matcha.Monad
import Matcha.Prim

unsafeDupablePerformIO :: IO a -> a
unsafeDupablePerformIO action = unsafePerformIO action

-- | Like @fixIO@, but an action that evaluates its own result raises 'NonTermination'.
unsafeFixIO :: (a -> IO a) -> IO a
unsafeFixIO f = do
  cell <- newIORef (throw NonTermination)
  result <- unsafeInterleaveIO (readIORef cell) >>= f
  result <$ writeIORef cell result
