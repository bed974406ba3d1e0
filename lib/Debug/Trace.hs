-- | Messages on stderr from pure code.
module Debug.Trace
  ( trace, traceId, traceShow, traceShowId, traceStack, traceIO, traceM, traceShowM
  ) where

import Matcha.Prim (unsafePerformIO)
import Matcha.System

traceIO :: String -> IO ()
traceIO message = writeError (filter (/= '\0') message ++ "\n")

-- | Prints the message when the value is evaluated.
trace, traceStack :: String -> a -> a
trace message x = unsafePerformIO (x <$ traceIO message)
traceStack = trace
{-# NOINLINE trace #-}

traceId :: String -> String
traceId message = trace message message

traceShow :: Show a => a -> b -> b
traceShow = trace . show

traceShowId :: Show a => a -> a
traceShowId x = traceShow x x

traceM :: Applicative f => String -> f ()
traceM message = trace message (pure ())

traceShowM :: (Show a, Applicative f) => a -> f ()
traceShowM = traceM . show
