-- RUN: %runs %s
-- Strictness never moves a failure ahead of an effect, and nothing lazy is made to fail.
import Control.Exception
import Data.IORef

afterOutput, afterThrow, afterEvaluate :: Int -> IO ()
afterOutput x = putStrLn "first" >> (x `seq` pure ())
afterThrow x = throwIO (ErrorCall "thrown") >> (x `seq` pure ())
afterEvaluate x = evaluate (error "evaluated" :: ()) >> (x `seq` pure ())
{-# NOINLINE afterOutput #-}
{-# NOINLINE afterThrow #-}
{-# NOINLINE afterEvaluate #-}

afterWrite :: IORef Int -> Int -> IO ()
afterWrite ref x = writeIORef ref 1 >> (x `seq` pure ())
{-# NOINLINE afterWrite #-}

eitherThrow :: Bool -> Int -> IO Int
eitherThrow fails x = if fails then throwIO (ErrorCall "chosen") else pure $! x + 1
{-# NOINLINE eitherThrow #-}

unevaluated :: Int -> Int -> IO (Int, Int)
unevaluated !a !b = pure (a `div` b, a `rem` b)
{-# NOINLINE unevaluated #-}

choose :: Bool -> Int -> Int
choose flag = if flag then \x -> x + 1 else \x -> x - 1
{-# NOINLINE choose #-}

attempt :: IO a -> IO ()
attempt action = (action >> putStrLn "ok") `catch` \(ErrorCall message) -> putStrLn message

main :: IO ()
main = do
  mapM_ (\f -> attempt (f (error "argument"))) [afterOutput, afterThrow, afterEvaluate]
  attempt (afterOutput (error "direct"))
  ref <- newIORef 0
  attempt (afterWrite ref (error "argument"))
  readIORef ref >>= print
  attempt (eitherThrow True (error "argument"))
  attempt (unevaluated 1 0)
  attempt (pure (error "result"))
  attempt (evaluate (choose (error "partial")))
