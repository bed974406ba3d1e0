-- RUN: %runs %s
-- Raising arities and inlining never repeat work that the program shares.
import Control.Monad
import Control.Monad.State
import Data.IORef
import System.IO.Unsafe

counter :: IORef Int
counter = unsafePerformIO (newIORef 0)
{-# NOINLINE counter #-}

costly :: Int -> Int
costly n = unsafePerformIO (modifyIORef' counter (+ 1) >> pure (n + 1))
{-# NOINLINE costly #-}

adder :: Int -> Int -> Int
adder n = let k = costly n in \x -> x + k

action :: Int -> IO ()
action n = let k = costly n in when (k < 0) (print k)

step :: Int -> State Int ()
step n = let k = costly n in modify (+ k)

chain :: Int -> Int -> Int
chain 0 = id
chain n = let k = costly n; rest = chain (n - 1) in \x -> rest (x + k)

counting :: String -> IO () -> IO ()
counting name work = writeIORef counter 0 >> work >> readIORef counter >>= \n -> putStrLn (name ++ " " ++ show n)

main :: IO ()
main = do
  counting "function" (print (sum (map (adder 1) [1 .. 5]), adder 2 3))
  counting "action" (replicateM_ 5 (action 3))
  counting "state" (print (execState (replicateM_ 5 (step 4)) 0))
  counting "recursion" (let f = chain 3 in print (f 1 + f 2))
  counting "loop" (let k = costly 9 in print (sum [k + i | i <- [1 .. 5], j <- [1 .. i], j > 0]))
  counting "exit" (let k = costly 10; go n = if n == (0 :: Int) then k else go (n - 1) + go (n - 1) in print (go 3))
