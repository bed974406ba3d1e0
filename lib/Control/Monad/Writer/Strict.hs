-- | The strict writer monad, with operations that reach it through other transformers.
module Control.Monad.Writer.Strict
  ( module Control.Monad.Writer.Class, module Control.Monad.Trans.Writer.Strict, module Control.Monad
  , module Control.Monad.Fix, module Control.Monad.Trans, module Data.Monoid
  ) where

import Control.Monad
import Control.Monad.Fix
import Control.Monad.Trans
import Control.Monad.Trans.Writer.Strict
  (Writer, WriterT (..), execWriter, execWriterT, mapWriter, mapWriterT, runWriter)
import Control.Monad.Writer.Class
import Data.Monoid
