-- RUN: not %matcha check %s -w 2>&1 | FileCheck %s --implicit-check-not=error
{-# LANGUAGE AllowAmbiguousTypes, DataKinds, GADTs, UnsaturatedTypeFamilies #-}
module Cures where

import Control.Monad.State
import Data.Kind
import GHC.TypeLits

-- CHECK: error[ambiguous-type]
-- CHECK: help: say which type `a0` is, for example with `read @T`
roundTrip = show (read "1")

second :: forall a b. (Show a, Show b) => a -> String
second = show
-- CHECK: error[ambiguous-type]
-- CHECK: with `second @_ @T`
unchosen = second 'x'

-- CHECK: error[ambiguous-type]
-- CHECK: help: give `restricted` a signature
restricted = (==)

type Table a = [(String, Maybe a)]
-- CHECK: error[type-mismatch]: expected `Bool`, but found `Int`
-- CHECK: note: in full, expected `Table Bool`, but found `Table Int`
retype :: Table Int -> Table Bool
retype table = table

type Point = (Int, Int)
type Size = (Int, Int)
-- CHECK: error[type-mismatch]: expected `Bool`, but found `(Int, Int)`
fits :: Point -> Size -> Bool
fits _ size = size

-- CHECK: error[type-mismatch]: expected `Int`, but found `[Int]`
-- CHECK-NOT: help
flat :: [[Int]] -> [Int]
flat rows = rows

-- CHECK: error[kind-mismatch]
-- CHECK: help: a class constrains a type, before `=>`
wrongArrow :: Eq a -> Bool
wrongArrow = undefined

data Row (types :: [Type])
-- CHECK: error[kind-mismatch]
-- CHECK: help: a list of types needs a tick, as in `'[Int]`
type Single = Row [Int]

-- CHECK: error[kind-mismatch]
-- CHECK: NoStarIsType
type Six = 2 * 3

-- CHECK: error[type-mismatch]: expected `Int -> Int`, but found `Int ->> Int`
-- CHECK: help: a function on values has the arrow `->`
unmatchable :: Int ->> Int
unmatchable x = x

-- CHECK: error[type-mismatch]
-- CHECK: help: a negative argument needs parentheses
negative :: Int
negative = abs -1

-- CHECK: error[no-instance]
-- CHECK: help: divide whole numbers with `div`
half :: Int -> Int
half n = n / 2

-- CHECK: error[type-mismatch]
-- CHECK: did you mean `String`?
lowered :: string
lowered = "text"

statements :: StateT Int IO ()
statements = do
  -- CHECK: error[type-mismatch]
  -- CHECK: use `liftIO`
  putStrLn "lift me"
  -- CHECK: error[type-mismatch]
  -- CHECK: use `mapM_` for `map`
  map (put :: Int -> StateT Int IO ()) [1, 2]
  -- CHECK: error[type-mismatch]
  -- CHECK: use `let`
  n <- length "pure"
  pure ()

-- CHECK: error[type-mismatch]: `putStrLn` takes 1 argument, but is given 3
-- CHECK: note: line [[@LINE+3]] is read as more arguments
forgotDo =
  putStrLn "a"
  putStrLn "b"

-- CHECK: error[no-instance]
-- CHECK-NEXT: |
-- CHECK-NEXT: |
-- CHECK-NEXT: note: required by a field, to derive the instance
-- CHECK-NOT: help
data Action = Action (Int -> Int) deriving Show

total :: [Int] -> Int
total = sum
-- CHECK: error[typed-hole]
-- CHECK: help: `total` has just that type
holed :: Int
holed = _ [1 :: Int]

-- CHECK: error[unsupported]
-- CHECK: NoPolyKinds
implicitKind :: (m a ~ IO ()) => m a
implicitKind = print ()
