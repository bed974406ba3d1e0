{-# LANGUAGE NoImplicitPrelude #-}

-- | How a program starts and ends.
module Matcha.Main (runMain) where

import Matcha.Base
import Matcha.Exception
import Matcha.IO
import Matcha.IO.Error
import Matcha.Monad
import Matcha.Num ()
import Matcha.Show
import Matcha.System

foreign import ccall unsafe "matcha_set_exit_status" setExitStatus :: Int -> IO ()
foreign import ccall unsafe "matcha_flush_all" flushAll :: IO ()

-- | Runs the program, reports an exception that it does not catch, and chooses the exit status.
runMain :: IO a -> IO ()
runMain program = catch (program >> pure 0) statusAfter >>= setExitStatus

statusAfter :: SomeException -> IO Int
statusAfter e = catch (report e) statusAfter
{-# NOINLINE statusAfter #-}

report :: SomeException -> IO Int
report e = case (fromException e, fromException e) of
  (Just ExitSuccess, _) -> pure 0
  (Just (ExitFailure status), _) -> pure status
  (_, Just IOError {errorType = ResourceVanished, errorHandle = Just file}) | file == stdout -> pure 0
  _ -> do
    flushAll
    name <- programName
    writeError (name ++ ": " ++ show e ++ "\n")
    pure 1
