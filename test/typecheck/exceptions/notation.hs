-- RUN: %matcha throws -w %s | FileCheck %s --match-full-lines
-- RUN: %matcha throws -w --explicit %s mapped | FileCheck %s --check-prefix=EXPLICIT --match-full-lines
module Notation where

import Control.Exception
import Data.IORef

data Cup = Cup {tea :: String, grams :: !Int}
data Tree a = Tip | Bin (Tree a) a (Tree a)
newtype Step = Step (Int -> Int)

-- EXPLICIT: mapped :: (∀s x. [Int<x>]<s> -> [Int<x>]<s>)<∅>
mapped :: [Int] -> [Int]
mapped = map (+ 1)

-- A strict field is forced with its constructor.
-- CHECK: cup :: Cup{tea :: [Char<"leaf">], grams :: Int<"scale">}<"scale">
cup = Cup [error "leaf"] (error "scale")
-- CHECK: tree :: (Tree Int){Bin (Tree Int) Int<"label"> (Tree Int)}<"branch">
tree = Bin Tip (error "label" :: Int) (error "branch")
-- CHECK: step :: Step{Int<x> -> Int<x ∪ ArithException>}
step = Step (\n -> if n > 0 then n else throw DivideByZero)
-- CHECK: action :: (IO<"running"> Int<"result">)<"forcing">
action :: IO Int
action = error "forcing" `seq` (evaluate (error "running") >> return (error "result"))
-- CHECK: doubled :: Num a => a<x> -> a<(+) x x>
doubled :: Num a => a -> a
doubled x = x + x
-- CHECK: guarded :: (IO<x> ()<y>)<c> -> IO<((c ∪ x) \ ErrorCall)> ()<y>
guarded :: IO () -> IO ()
guarded act = act `catch` \(_ :: ErrorCall) -> return ()
-- CHECK: fetch :: (IORef Int)<x; y> -> IO<x> Int<y ∪ stored>
fetch :: IORef Int -> IO Int
fetch = readIORef
-- CHECK: twice :: ((Int<j> -> Int<g j>)<i> -> Int<f i (λp1. g p1)>)<c> -> Int<c ∪ f ∅ (λp1. ∅) ∪ f ∅ (λp1. p1)>
twice :: ((Int -> Int) -> Int) -> Int
twice h = h (const 0) + h id
