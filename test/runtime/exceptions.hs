-- RUN: %runs %s
-- Unwinding passes update frames and the collector's watermark, and a thunk that threw throws again.
module Main (main) where

import Control.Exception

{-# NOINLINE descend #-}
descend :: Int -> Int
descend 0 = error "bottom"
descend n = let rest = descend (n - 1) in length (show n) + last [rest]

shared :: Int
shared = descend 10

attempt :: Int -> IO ()
attempt value = try (evaluate value) >>= putStrLn . either (\(ErrorCall text) -> text) show

-- Each level handles the exception from below and throws a longer one.
nest :: Int -> IO ()
nest 0 = throwIO (ErrorCall "")
nest n = nest (n - 1) `catch` \(ErrorCall text) -> throwIO (ErrorCall ('x' : text))

main :: IO ()
main = do
  let local = descend 2000
  mapM_ attempt [local, shared, sum (map (length . show) [1 .. 3000 :: Int]), local, shared]
  nest 1000 `catch` \(ErrorCall text) -> print (length text)
