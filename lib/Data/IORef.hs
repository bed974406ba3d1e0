{-# LANGUAGE NoImplicitPrelude #-}

-- | Mutable variables in IO.
module Data.IORef
  ( IORef, newIORef, readIORef, writeIORef, modifyIORef, modifyIORef', atomicModifyIORef, atomicModifyIORef'
  , atomicWriteIORef
  ) where

import Matcha.Base
import Matcha.Monad
import Matcha.Prim

newtype IORef a = IORef (MutVar a)

instance Eq (IORef a) where
  IORef x == IORef y = sameObject x y

newIORef :: a -> IO (IORef a)
newIORef x = newMutVar x >>= \variable -> pure (IORef variable)

readIORef :: IORef a -> IO a
readIORef (IORef variable) = readMutVar variable

writeIORef, atomicWriteIORef :: IORef a -> a -> IO ()
writeIORef (IORef variable) x = writeMutVar variable x
atomicWriteIORef = writeIORef

-- | The second evaluates the new contents.
modifyIORef, modifyIORef' :: IORef a -> (a -> a) -> IO ()
modifyIORef ref f = readIORef ref >>= \x -> writeIORef ref (f x)
modifyIORef' ref f = readIORef ref >>= \x -> writeIORef ref $! f x
{-# INLINE modifyIORef #-}
{-# INLINE modifyIORef' #-}

-- | Replaces the contents and gives a result. The second evaluates both.
atomicModifyIORef, atomicModifyIORef' :: IORef a -> (a -> (a, b)) -> IO b
atomicModifyIORef ref f = do
  old <- readIORef ref
  let pair = f old
  writeIORef ref (fst pair)
  case pair of (_, result) -> pure result
atomicModifyIORef' ref f = atomicModifyIORef ref (\old -> case f old of pair@(!_, _) -> pair) >>= evaluate
