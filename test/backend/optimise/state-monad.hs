-- RUN: %matcha dump opt -O2 --verify-passes %s | FileCheck %s --implicit-check-not=thunk --implicit-check-not='(,)'
-- A transformer stack becomes a loop over unboxed values.
import Control.Monad.Reader
import Control.Monad.State.Strict
import System.Environment

collatz :: (MonadReader Int m, MonadState Int m) => Int -> m ()
collatz n = when (n > 1) $ do
  factor <- ask
  modify' (+ 1)
  collatz (if even n then n `quot` 2 else factor * n + 1)

-- CHECK: loop
main :: IO ()
main = do
  n <- length <$> getArgs
  when (execState (runReaderT (collatz n) 3) 0 > 100) (void getLine)
