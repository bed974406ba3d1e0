-- RUN: %matcha build -O2 --verify-passes %s -o %t && %t 2>&1 | FileCheck %s
-- RUN: %matcha build -O1 %s -o %t && %t 2>&1 | FileCheck %s --check-prefixes=CHECK,REPEATED
-- At -O2, work that does not depend on a function's parameter is done once. Each trace is one piece of work.
import Control.Monad
import Data.IORef
import Debug.Trace
import System.IO
import System.IO.Unsafe

costly :: String -> Int -> Int
costly label n = trace label (n * n)
{-# NOINLINE costly #-}

each :: (Int -> Int) -> IO ()
each f = print (f 1 + f 2)
{-# NOINLINE each #-}

local :: Int -> IO ()
local n = each (\x -> x + costly "local" n)
{-# NOINLINE local #-}

closed :: Int -> Int
closed x = x + costly "closed" 3
{-# NOINLINE closed #-}

strict :: Int -> Int
strict n = n `seq` costly "chosen" n
{-# NOINLINE strict #-}

chosen :: Int -> Int
chosen x = x + strict (if x > 5 then 4 else 3)
{-# NOINLINE chosen #-}

guarded :: Int -> IO ()
guarded n = each (\x -> if x > 5 then x + costly "guarded" (1 `div` n) else x)
{-# NOINLINE guarded #-}

main :: IO ()
main = do
  hSetBuffering stdout NoBuffering
  -- CHECK: local
  -- REPEATED-NEXT: local
  -- CHECK-NEXT: 21
  local 3
  -- CHECK-NEXT: closed
  -- REPEATED-NEXT: closed
  -- CHECK-NEXT: 21
  each closed
  -- CHECK-NEXT: chosen
  -- REPEATED-NEXT: chosen
  -- CHECK-NEXT: 21
  each chosen
  -- Work that was never reached is still not done, and does not fail.
  -- CHECK-NEXT: 3
  guarded 0
  -- Effects stay in their loop, even when they are put off.
  -- CHECK-NEXT: [1,2,3]
  counter <- newIORef (0 :: Int)
  replicateM 3 (unsafeInterleaveIO (modifyIORef counter (+ 1) >> readIORef counter)) >>= print
