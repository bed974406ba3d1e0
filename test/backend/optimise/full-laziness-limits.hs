-- RUN: %matcha dump opt -O2 --verify-passes %s | FileCheck %s --implicit-check-not=@shared
-- What full laziness leaves alone: an enumeration, work inside an action that has no other parameter, and a tail call.
module T where

consume :: Int -> [Int] -> Int
consume n xs = n + length xs
{-# NOINLINE consume #-}

-- CHECK-DAG: call Matcha.Enum.intRange
enumeration :: Int -> Int
enumeration n = consume n [1 .. 1000000]

action :: IO ()
action = putStrLn "start" >> print (consume 1 [])

tailCall :: Bool -> Int
tailCall flag = if flag then consume 2 [] else 0
