-- RUN: %verify %s
-- Only a pattern that can fail needs MonadFail, and a block without actions needs no monad.
module DoBlocks where

newtype Box a = Box a

irrefutable :: Monad m => m (Box (a, b), Maybe c) -> m a
irrefutable action = do
  (Box (x, _), ~(Just _)) <- action
  return x

noActions :: Int
noActions = do
  let n = 1
  n + 1

refutable :: Monad m => m (Maybe a) -> m a
refutable action = do
  Just x <- action -- error: no-instance
  return x
