{-# LANGUAGE FlexibleContexts #-}
-- Overloading: a register machine written against mtl's classes, run in a stack of three transformers.
module Main (main) where

import Control.Monad.Except
import Control.Monad.Reader
import Control.Monad.State.Strict

data Machine = Machine {accumulator :: !Int, steps :: !Int}

tick :: (MonadState Machine m, MonadReader Int m, MonadError String m) => (Int -> Int) -> m ()
tick change = do
  limit <- ask
  Machine value count <- get
  when (value > limit) (throwError "too large")
  put (Machine (change value) (count + 1))

descend :: (MonadState Machine m, MonadReader Int m, MonadError String m) => m ()
descend = do
  value <- gets accumulator
  unless (value == 1) (tick (if even value then (`quot` 2) else \n -> 3 * n + 1) >> descend)

survey :: (MonadState Machine m, MonadReader Int m, MonadError String m) => Int -> m ()
survey count = forM_ [1 .. count] $ \start -> do
  modify' (\machine -> machine {accumulator = start})
  descend `catchError` \_ -> pure ()

main :: IO ()
main = do
  count <- readLn
  print (steps (execState (runExceptT (runReaderT (survey count) 100000000)) (Machine 0 0)))
