-- RUN: not %matcha check %s 2>&1 | FileCheck %s --implicit-check-not=error
module Cures where

-- CHECK: error[parse-error]: this line is indented less than the first of the block above it
outdented = do
   putStrLn "a"
  putStrLn "b"

-- CHECK: :[[@LINE+2]]:10: error[parse-error]: this `if` has no `else`
-- CHECK: help: {{.*}}`when`
noElse = if True then pure ()

-- CHECK: error[parse-error]
-- CHECK: help: a type signature has two colons
oneColon : Int -> Int

-- CHECK: error[parse-error]
-- CHECK: help: a string needs straight double quotes
singleQuotes = 'hello'

-- CHECK: error[lexical-error]
-- CHECK: help: a string needs straight double quotes
curlyQuotes = “hello”

-- CHECK: error[parse-error]
-- CHECK: note: `type` is a keyword
keyword type = 1

-- CHECK: error[parse-error]
-- CHECK: help: `<-` can stand only in a statement
noDo = line <- getLine

-- CHECK: error[clause-arity]
-- CHECK: help: a constructor and its fields need parentheses, as in `(Just ...)`
bare Just x = x
bare Nothing = 0

-- CHECK: :[[@LINE+2]]:3: error[parse-error]: this definition is indented
double :: Int -> Int
  double n = 2 * n

-- CHECK: :[[@LINE+1]]:13: error[parse-error]: expected `->` or the end of the signature
size :: [a] = Int
size xs = length xs

-- The lambda is an argument only because a bracket is missing.
-- CHECK: error[parse-error]: {{.*}}found `)`
unopened = map \x -> x) "text"

-- CHECK: error[parse-error]: expected `of`
outdentedOf = case True
of _ -> 2
